import { jsonLoader } from '@loadstar/json';
import { expect, test } from 'vitest';
import { listHandler } from '../../../tests/servers/list-apis.ts';
import { RECORDED_APIS } from '../../../tests/servers/recorded-apis.ts';
import { failureOf, loadOnce } from '../../../tests/support/host.ts';
import { serve } from '../../../tests/support/serve.ts';

/** These fail with no option, and the error names this one. */
const NEEDS = {
  'Datadog synthetic tests': { id: 'public_id' },
  'Azure Key Vault keys': { id: 'kid' },
  'Lokalise contributors': { id: 'user_id' },
  'Azure Tables (Azure/azure-sdk-for-js)': {
    id: 'TableName',
    paginate: { type: 'cursor', param: 'NextTableName', header: 'x-ms-continuation-NextTableName' },
  },
};

// A short last page, and for most page sizes a full one.
test.each(Object.entries(RECORDED_APIS))('%s loads whole', async (name, api) => {
  for (const count of [23, 60]) {
    const numbers = Array.from({ length: count }, (_, index) => index + 1);
    const { url } = await serve(listHandler(api, numbers.map(api.item)));
    const options = { url: url + api.path, retries: 0, ...api.options };
    for (const [option, value] of Object.entries(NEEDS[name] ?? {})) {
      expect((await failureOf(jsonLoader(options))).hint).toContain(typeof value === 'string' ? `'${value}'` : option);
      options[option] = value;
    }
    const host = await loadOnce(jsonLoader(options));
    expect([[...host.entries.keys()], host.warnings]).toEqual([numbers.map(String), []]);
  }
});
