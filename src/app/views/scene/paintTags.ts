import { font } from '../fields/canvasText';

/** Adds to a picture the words that lie over a 3D view as elements: the children of any marked `data-tags`. */
export function paintTags(context: CanvasRenderingContext2D, view: Element): void {
  for (const tag of view.querySelectorAll<HTMLElement>('[data-tags] > *')) {
    const { visibility, translate, color, backgroundColor, fontSize, fontWeight } = getComputedStyle(tag);
    if (visibility === 'hidden') continue;
    const [x = 0, y = 0] = translate.split(' ').map(parseFloat);
    Object.assign(context, { font: font(parseFloat(fontSize), Number(fontWeight)), textAlign: 'left' });
    const text = tag.textContent.slice(0, 32);
    context.fillStyle = backgroundColor;
    context.fillRect(x, y, context.measureText(text).width + 10, 17);
    context.fillStyle = color;
    context.fillText(text, x + 5, y + 13);
  }
}
