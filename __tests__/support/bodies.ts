import * as bodies from '../../src/report/bodies.js';
import { withMarker } from '../../src/system/markers.js';

/** A body with its marker, for which the reconciler leaves room in the same way. */
const marked = (render) => (entry, options) => {
  const limit = options.limit - Buffer.byteLength(withMarker('', options.marker));
  return withMarker(render(entry, { ...options, limit }), options.marker);
};

export const mergeRequestBody = marked(bodies.mergeRequestBody);
export const issueBody = marked(bodies.issueBody);
