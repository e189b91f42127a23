interface Image {
  url?: string | undefined;
  width?: string | number | undefined;
  height?: string | number | undefined;
}

const MIN_WIDTH = 100;

/** Whether an image can stand for its item. An icon, an author's avatar and a pixel that counts readers cannot. */
export function isPicture({ url = '', width, height }: Image): boolean {
  const isSmall = Number(width || MIN_WIDTH) < MIN_WIDTH || Number(height) === 1 || height === '0';
  // WordPress.com names the avatar first, and gives no size.
  return !isSmall && !url.includes('gravatar.com/avatar/');
}
