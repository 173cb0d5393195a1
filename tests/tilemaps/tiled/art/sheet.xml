<?xml version="1.0" encoding="UTF-8"?>
<tileset name="sheet" tilewidth="16" tileheight="16" spacing="2" margin="1" tilecount="12" columns="4">
 <image source="sheet.png" width="72" height="54"/>
 <tile id="3">
  <animation>
   <frame tileid="5" duration="100"/>
   <frame tileid="6" duration="300"/>
   <frame tileid="0" duration="200"/>
  </animation>
 </tile>
</tileset>
