// The declarations that users get are the only description of these shapes.

export type {
  Priority,
  Problem,
  RenderReason,
  Subject,
  TraceDetails,
  TraceEvent,
  TreeEntry,
} from '../../ramie/types/trace.cjs';
