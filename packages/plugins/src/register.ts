// `node --import ramie/register app.js` runs an unbundled app and its dependencies on ramie.

import { redirectNode } from './redirect-node.ts';

redirectNode();
