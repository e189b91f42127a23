import { z } from 'astro/zod';
import { liveJsonLoader } from 'loadstar/json/live';

// Both are defaults, with no option to set: the last result
// in an outage, and the report of bad entries.
export const liveTides = liveJsonLoader({
  url: `${process.env.TIDES_API}/tides`,
  schema: z.object({
    harbour: z.string(),
    metres: z.number(),
    readAt: z.coerce.date(),
  }),
});
