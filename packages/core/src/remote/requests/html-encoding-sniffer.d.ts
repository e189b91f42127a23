declare module 'html-encoding-sniffer' {
  export default function sniffEncoding(
    bytes: Uint8Array,
    options: {
      transportLayerEncodingLabel?: string | undefined;
      defaultEncoding: string;
      maxPrescanBytes?: number;
      xml?: boolean;
    },
  ): string;
}
