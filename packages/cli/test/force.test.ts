import { expect, test } from 'vitest';
import { githubApi, push } from '../../../tests/servers/github/server.ts';
import { cliConfig, cliProject } from '../../../tests/support/cli-project.ts';
import { serve, serveJson } from '../../../tests/support/serve.ts';

// A format whose output rests on a file that it reads behind Loadstar's back, as a macro's helper might.
const preamble = `import { readFileSync } from 'node:fs';
  import { githubReleasesLoader } from 'loadstar/github';
  import { jsonLoader } from 'loadstar/json';
  const path = 'word';
  const render = async () => ({ html: '<p>' + JSON.parse(readFileSync(path).toString()) + '</p>' });
  const text = { name: 'text', extensions: ['.txt'], open: () => ({ key: '1', parse: () => ({ data: {}, render }) }) };`;
const POSTS = "posts: documentsLoader({ base: 'posts', formats: [text] })";

test('--force renders again in validate, build and --watch', async () => {
  const project = cliProject({ ...cliConfig(POSTS, '', preamble), 'posts/a.txt': 'A', word: '"one"' });
  const html = () => project.documents('posts')[0].html;
  await project.build();

  project.write({ word: 'not JSON' });
  expect(await project.loadstar('validate')).toMatchObject({ code: 0 });
  expect(await project.loadstar('validate', '--force')).toMatchObject({ code: 1 });

  project.write({ word: '"two"' });
  await project.loadstar('build', '--force');
  expect(html()).toBe('<p>two</p>');

  project.write({ word: '"three"' });
  await project.launch('build', '--watch', '-f').printed(/Watching for changes/);
  expect(html()).toBe('<p>three</p>');
});

test('--force keeps the cached replies and the history of pushes', async () => {
  const tool = { name: 'acme/tool' };
  const github = githubApi([tool], [push(tool, ['release v1.0.0'])]);
  const [api, { url }] = [await serveJson([{ id: 'a' }]), await serve(github.handler)];
  const collections = `items: jsonLoader({ url: '${api.url}', retries: 0 }),
    releases: githubReleasesLoader({ mode: 'userCommit', username: 'sample-user', baseUrl: '${url}/api/v3' })`;
  const project = cliProject(cliConfig(collections, '', preamble));
  await project.build();

  await api.close();
  github.pushes = [];
  expect(await project.loadstar('build', '--force')).toMatchObject({ code: 0 });
  expect(project.documents('items')).toMatchObject([{ id: 'a' }]);
  expect(project.documents('releases')).toMatchObject([{ tagName: 'v1.0.0' }]);
});
