import { defineCollection } from 'astro:content';
import { blog } from './collections/blog';
import { courses } from './collections/courses';
import { docs } from './collections/docs';
import { lighthouses } from './collections/lighthouses';
import { manual } from './collections/manual';
import { plans } from './collections/plans';
import { readme, releases } from './collections/releases';
import { stars } from './collections/stars';
import { stores } from './collections/stores';
import { travel } from './collections/travel';

export const collections = {
  stars: defineCollection({ loader: stars }),
  stores: defineCollection({ loader: stores }),
  courses: defineCollection({ loader: courses }),
  docs: defineCollection({ loader: docs }),
  lighthouses: defineCollection({ loader: lighthouses }),
  blog: defineCollection({ loader: blog }),
  manual: defineCollection({ loader: manual }),
  plans: defineCollection({ loader: plans }),
  travel: defineCollection({ loader: travel }),
  releases: defineCollection({ loader: releases }),
  readme: defineCollection({ loader: readme }),
};
