// Development only: how props are spelt. A name in lower case needs no entry, as it is always allowed.

import { attributeFor } from '../attributes.ts';

const RENDERER = `className htmlFor dangerouslySetInnerHTML defaultChecked defaultValue innerHTML
  suppressContentEditableWarning suppressHydrationWarning`;

const GLOBAL = `accessKey autoCapitalize autoCorrect autoFocus autoSave contentEditable contextMenu
  enterKeyHint inputMode itemID itemProp itemRef itemScope itemType spellCheck tabIndex`;

const FORMS = `acceptCharset encType noValidate autoComplete maxLength minLength readOnly radioGroup
  formAction formEncType formMethod formNoValidate formTarget popoverTarget popoverTargetAction
  keyParams keyType`;

const RESOURCES = `charSet httpEquiv hrefLang crossOrigin referrerPolicy fetchPriority noModule
  imageSizes imageSrcSet srcDoc srcLang srcSet useMap classID allowFullScreen frameBorder
  marginHeight marginWidth autoPlay playsInline controlsList mediaGroup disablePictureInPicture
  disableRemotePlayback`;

const TABLES_AND_TEXT = 'cellPadding cellSpacing colSpan rowSpan dateTime';

const SVG_STRUCTURE = `viewBox viewTarget preserveAspectRatio zoomAndPan baseProfile pathLength
  contentScriptType contentStyleType externalResourcesRequired requiredExtensions requiredFeatures
  systemLanguage xmlBase xmlLang xmlSpace xmlnsXlink xlinkHref xlinkActuate xlinkArcrole xlinkRole
  xlinkShow xlinkTitle xlinkType`;

const SVG_PAINT = `fillOpacity fillRule strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin
  strokeMiterlimit strokeOpacity strokeWidth paintOrder vectorEffect pointerEvents transformOrigin
  clipPath clipPathUnits clipRule maskContentUnits maskType maskUnits markerStart markerMid markerEnd
  markerHeight markerUnits markerWidth refX refY gradientTransform gradientUnits spreadMethod
  stopColor stopOpacity patternContentUnits patternTransform patternUnits colorInterpolation
  colorProfile colorRendering imageRendering shapeRendering renderingIntent enableBackground`;

const SVG_FILTERS = `filterRes filterUnits primitiveUnits colorInterpolationFilters floodColor
  floodOpacity stdDeviation baseFrequency numOctaves stitchTiles edgeMode kernelMatrix
  kernelUnitLength preserveAlpha targetX targetY tableValues lightingColor diffuseConstant
  specularConstant specularExponent surfaceScale limitingConeAngle pointsAtX pointsAtY pointsAtZ
  xChannelSelector yChannelSelector`;

const SVG_ANIMATION = `attributeName attributeType calcMode keyPoints keySplines keyTimes repeatCount
  repeatDur allowReorder autoReverse`;

const SVG_TEXT = `textAnchor textDecoration textLength textRendering lengthAdjust startOffset
  letterSpacing wordSpacing writingMode unicodeBidi alignmentBaseline dominantBaseline baselineShift
  fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight glyphName glyphRef
  glyphOrientationHorizontal glyphOrientationVertical accentHeight capHeight xHeight arabicForm
  unicodeRange unitsPerEm horizAdvX horizOriginX vertAdvY vertOriginX vertOriginY vAlphabetic
  vHanging vIdeographic vMathematical overlinePosition overlineThickness underlinePosition
  underlineThickness strikethroughPosition strikethroughThickness`;

const ARIA = `activedescendant atomic autocomplete braillelabel brailleroledescription busy checked
  colcount colindex colindextext colspan controls current describedby description details disabled
  dropeffect errormessage expanded flowto grabbed haspopup hidden invalid keyshortcuts label
  labelledby level live modal multiline multiselectable orientation owns placeholder posinset pressed
  readonly relevant required roledescription rowcount rowindex rowindextext rowspan selected setsize
  sort valuemax valuemin valuenow valuetext`;

export function camelCaseProps(): string[] {
  const html = [RENDERER, GLOBAL, FORMS, RESOURCES, TABLES_AND_TEXT];
  const svg = [SVG_STRUCTURE, SVG_PAINT, SVG_FILTERS, SVG_ANIMATION, SVG_TEXT];
  return [...html, ...svg].join(' ').split(/\s+/);
}

let spellings: Map<string, string> | undefined;

/** The prop that was meant by this name, whatever its case, or by this attribute. */
export function standardName(name: string): string | undefined {
  spellings ??= new Map(
    camelCaseProps().flatMap((prop) => [
      [prop.toLowerCase(), prop],
      [attributeFor(prop).name.toLowerCase(), prop],
    ]),
  );
  return spellings.get(name.toLowerCase());
}

let ariaNames: Set<string> | undefined;

export function isAriaAttribute(name: string): boolean {
  ariaNames ??= new Set(ARIA.split(/\s+/).map((word) => 'aria-' + word));
  return ariaNames.has(name);
}
