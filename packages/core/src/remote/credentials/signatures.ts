/** For each way to sign a URL: the parameters that show it, and all that belong to the signature. */
const SCHEMES: { signs: RegExp[]; parameters: RegExp }[] = [
  // S3, and Google Cloud Storage, version 4
  {
    signs: [/^x-(amz|goog)-signature$/],
    parameters:
      /^x-(amz|goog)-(algorithm|credential|date|expires|signedheaders|signature|security-token|content-sha256)$/,
  },
  // Their version 2, CloudFront and Cloud CDN
  {
    signs: [/^signature$/, /^(expires|awsaccesskeyid|googleaccessid|key-pair-id)$/],
    parameters: /^(signature|expires|awsaccesskeyid|googleaccessid|x-amz-security-token|key-pair-id|policy|keyname)$/,
  },
  // Azure's shared access signature
  {
    signs: [/^sig$/, /^s[ve]$/],
    parameters: /^(sig|s[vsrpeti]|srt|spr|sip|sdd|ses|sk[otesv]|sk[ot]id|s[au]oid|scid|skdutid|sduoid)$/,
  },
];

/** What a URL names, whenever and by whomever it was signed. All other parameters stay, since they may select the image. */
export function withoutSignature({ origin, pathname, search }: URL): string {
  const pairs = search.slice(1).split('&');
  const nameOf = (pair: string): string => pair.replace(/=.*/, '').toLowerCase();
  const used = SCHEMES.filter(({ signs }) => signs.every((sign) => pairs.some((pair) => sign.test(nameOf(pair)))));
  const query = pairs.filter((pair) => !used.some(({ parameters }) => parameters.test(nameOf(pair)))).join('&');
  return origin + pathname + (query && `?${query}`);
}

export function isSigned(url: URL): boolean {
  return withoutSignature(url) !== url.origin + url.pathname + url.search;
}
