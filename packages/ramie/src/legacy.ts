// Importing this turns on what React 19 dropped and what would change a React 19 program:
// `defaultProps` on function components and, in development, `propTypes`.

import { legacy } from '#core/legacy';
import { withDefaultProps } from '#dom/legacy/default-props';
import { installPropTypeChecks } from '#dom/legacy/warnings';

legacy.resolveProps = withDefaultProps;
if (__DEV__) installPropTypeChecks();
