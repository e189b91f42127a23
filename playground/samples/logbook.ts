import type { RequestListener } from 'node:http';

const body = `<p>At dawn we took a sight of <a href="/live/json/vega/">Vega</a>, and set a new course.</p>
<div><compass-rose bearing="65" onclick="window.breached = true"></compass-rose></div>
<div class="warning"><p>The tide turns at noon. See <a href="https://example.com/tides">the tables</a>.</p></div>
<script>window.breached = true</script>`;

/** A CMS whose editors write HTML. */
export function logbookApi(): RequestListener {
  return (_request, response) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify([{ id: 'dawn', body }]));
}
