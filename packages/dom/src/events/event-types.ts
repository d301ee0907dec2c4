// Which events exist. Each is spelt as in its prop, and in lower case that is its native type.

export const MEDIA_EVENTS =
  'Abort CanPlay CanPlayThrough DurationChange Emptied Encrypted Ended Error LoadedData ' +
  'LoadedMetadata LoadStart Pause Play Playing Progress RateChange Resize Seeked Seeking Stalled ' +
  'Suspend TimeUpdate VolumeChange Waiting';

export const DIALOG_EVENTS = 'BeforeToggle Toggle Cancel Close';

/** These never bubble to the container, so their element needs a listener of its own. */
export const NON_BUBBLING_EVENTS = `${MEDIA_EVENTS} ${DIALOG_EVENTS} Invalid Load Scroll ScrollEnd`;

export const BUBBLING_EVENTS =
  'AnimationEnd AnimationIteration AnimationStart AuxClick Blur Click ContextMenu Copy Cut ' +
  'DoubleClick Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop Focus ' +
  'FullscreenChange FullscreenError GotPointerCapture Input KeyDown KeyPress KeyUp ' +
  'LostPointerCapture MouseDown MouseMove MouseOut MouseOver MouseUp Paste PointerCancel ' +
  'PointerDown PointerMove PointerOut PointerOver PointerUp Reset Submit TouchCancel TouchEnd ' +
  'TouchMove TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart Wheel';

export const COMPOSITION_EVENTS = 'CompositionEnd CompositionStart CompositionUpdate';

const IRREGULAR_TYPES: Record<string, string> = {
  Blur: 'focusout',
  DoubleClick: 'dblclick',
  Focus: 'focusin',
  TextInput: 'textInput',
};

export function nativeTypeOf(name: string): string {
  return IRREGULAR_TYPES[name] ?? name.toLowerCase();
}

let allHandlerProps: string[] | undefined;

export function handlerProps(): string[] {
  return (allHandlerProps ??=
    `${BUBBLING_EVENTS} ${NON_BUBBLING_EVENTS} ${COMPOSITION_EVENTS} BeforeInput Change Select`
      .split(' ')
      .flatMap((name) => [`on${name}`, `on${name}Capture`])
      .concat('onMouseEnter', 'onMouseLeave', 'onPointerEnter', 'onPointerLeave'));
}

export function isHandlerProp(name: string): boolean {
  return handlerProps().includes(name);
}
