// Tiled's XML and JSON forms hold the same things under nearly the same names. XML is rearranged into the JSON form,
// so that one reader checks both. Numbers stay as text, which `Fields` accepts.

import { MapError, quoted } from '../loading/map-error.ts';
import { elementsOf, type XmlElement } from './parse-xml.ts';

type Json = Record<string, unknown>;

const NOT_LAYERS = ['properties', 'tileset', 'editorsettings'];
const OBJECT_PARTS = ['properties', 'ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'];

/** A map, tileset or template. */
export function jsonFormOf(root: XmlElement, place: string): Json {
  const type = root.tagName;
  if (type === 'map') return { ...layer(root), type, tilesets: all(root, 'tileset').map(tileset) };
  if (type === 'tileset') return { ...tileset(root), type };
  if (type === 'template')
    return { type, tileset: one(root, 'tileset', tileset), object: one(root, 'object', object) };
  throw new MapError(
    place,
    `it is XML that begins with the element ${quoted(type)}, and not a file of Tiled.`,
  );
}

const all = ({ children }: XmlElement, name: string): XmlElement[] =>
  elementsOf(children).filter(({ tagName }) => tagName === name);

function one<Form>(
  parent: XmlElement,
  name: string,
  convert: (element: XmlElement) => Form,
): Form | undefined {
  const [element] = all(parent, name);
  return element && convert(element);
}

const textOf = ({ children }: XmlElement): string =>
  children.filter((child) => typeof child === 'string').join('');

const attributesOf = ({ attributes }: XmlElement): Json => attributes;

const described = (element: XmlElement): Json => ({
  ...element.attributes,
  properties: one(element, 'properties', (list) => all(list, 'property').map(property)),
});

function property(element: XmlElement): Json {
  const { attributes } = element;
  if (attributes.type === 'class') return described(element);
  const value =
    attributes.type === 'list' ? all(element, 'item').map(property) : (attributes.value ?? textOf(element));
  return { ...attributes, value };
}

function image(element: XmlElement): Json {
  const { source, width, height, trans, format } = element.attributes;
  const embedded = one(
    element,
    'data',
    (data) => `data:image/${format};base64,${textOf(data).replace(/\s/g, '')}`,
  );
  return { image: source ?? embedded, imagewidth: width, imageheight: height, transparentcolor: trans };
}

const tileset = (element: XmlElement): Json => ({
  ...described(element),
  ...one(element, 'image', image),
  tileoffset: one(element, 'tileoffset', attributesOf),
  tiles: all(element, 'tile').map((tile) => ({
    ...described(tile),
    ...one(tile, 'image', image),
    objectgroup: one(tile, 'objectgroup', layer),
    animation: one(tile, 'animation', (animation) => all(animation, 'frame').map(attributesOf)),
  })),
});

function layer(element: XmlElement): Json {
  const { tagName, children } = element;
  const form = { ...described(element), type: tagName === 'layer' ? 'tilelayer' : tagName };
  if (tagName === 'layer') return { ...form, ...one(element, 'data', data) };
  if (tagName === 'imagelayer') return { ...form, ...one(element, 'image', image) };
  if (tagName === 'objectgroup') return { ...form, objects: all(element, 'object').map(object) };
  const layers = elementsOf(children).filter((child) => !NOT_LAYERS.includes(child.tagName));
  return { ...form, layers: layers.map(layer) };
}

function data(element: XmlElement): Json {
  const { attributes } = element;
  const cells = (parent: XmlElement): unknown =>
    attributes.encoding
      ? textOf(parent)
      : all(parent, 'tile').map((tile) => Number(tile.attributes.gid ?? 0));
  const chunks = all(element, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cells(chunk) }));
  return chunks.length > 0 ? { ...attributes, chunks } : { ...attributes, data: cells(element) };
}

function object(element: XmlElement): Json {
  const form = described(element);
  for (const part of elementsOf(element.children)) {
    const { tagName, attributes } = part;
    if (!OBJECT_PARTS.includes(tagName)) form.shape = tagName;
    else if (tagName === 'text') form.text = { ...attributes, text: textOf(part) };
    else if (tagName.startsWith('poly')) form[tagName] = points(attributes.points ?? '');
    else if (tagName !== 'properties') form[tagName] = true;
  }
  return form;
}

const points = (text: string): Json[] =>
  (text.match(/\S+/g) ?? []).map((pair) => pair.split(',')).map(([x, y]) => ({ x, y }));
