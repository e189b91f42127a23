export { type OrgData, orgFieldsSchema } from './fields.ts';
export { type OrgOptions, org } from './format.ts';
