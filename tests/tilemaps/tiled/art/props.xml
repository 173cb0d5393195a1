<?xml version="1.0" encoding="UTF-8"?>
<tileset name="props" tilewidth="40" tileheight="48" tilecount="10" columns="0">
 <tile id="0">
  <image width="24" height="40" source="prop-0.png"/>
 </tile>
 <tile id="1">
  <image width="32" height="16" source="prop-1.png"/>
 </tile>
 <tile id="2">
  <image width="12" height="12" source="prop-2.png"/>
 </tile>
 <tile id="3">
  <image width="40" height="28" source="prop-3.png"/>
 </tile>
 <tile id="4">
  <image width="16" height="48" source="prop-4.png"/>
 </tile>
 <tile id="7">
  <image width="20" height="20" source="prop-5.png"/>
 </tile>
 <tile id="8">
  <image width="16" height="16" source="prop-6.png"/>
 </tile>
 <tile id="9">
  <image width="28" height="14" source="prop-7.png"/>
 </tile>
 <tile id="10">
  <image width="14" height="30" source="prop-8.png"/>
 </tile>
 <tile id="11">
  <image width="36" height="36" source="prop-9.png"/>
 </tile>
</tileset>
