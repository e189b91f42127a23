import { defineLiveCollection } from 'astro:content';
import { liveBlog } from './collections/live-blog';
import { liveCourses } from './collections/live-courses';
import { liveLighthouses } from './collections/live-lighthouses';
import { liveLogbook } from './collections/live-logbook';
import { liveManual } from './collections/live-manual';
import { livePlans } from './collections/live-plans';
import { liveReleases } from './collections/live-releases';
import { liveStars } from './collections/live-stars';
import { liveStores } from './collections/live-stores';
import { liveTides } from './collections/live-tides';
import { liveTravel } from './collections/live-travel';

export const collections = {
  liveStars: defineLiveCollection({ loader: liveStars }),
  liveStores: defineLiveCollection({ loader: liveStores }),
  liveCourses: defineLiveCollection({ loader: liveCourses }),
  liveLighthouses: defineLiveCollection({ loader: liveLighthouses }),
  liveBlog: defineLiveCollection({ loader: liveBlog }),
  liveManual: defineLiveCollection({ loader: liveManual }),
  livePlans: defineLiveCollection({ loader: livePlans }),
  liveTides: defineLiveCollection({ loader: liveTides }),
  liveLogbook: defineLiveCollection({ loader: liveLogbook }),
  liveTravel: defineLiveCollection({ loader: liveTravel }),
  liveReleases: defineLiveCollection({ loader: liveReleases }),
};
