/* exported hullView */

/** The 3D view's one service, which src/app/lines/turning.rs declares. */
const hullView = {
  /**
   * Stretches a picture over a canvas, beneath what is already drawn there.
   * @param {CanvasRenderingContext2D} context
   * @param {Uint8Array} pixels Red, green, blue and opacity.
   * @param {number} width
   * @param {number} height
   * @param {number} share Of the height of the canvas, from its top: the rest is the legend.
   */
  underlay(context, pixels, width, height, share) {
    const sheet = Object.assign(document.createElement("canvas"), { width, height });
    sheet.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
    context.globalCompositeOperation = "destination-over";
    context.drawImage(sheet, 0, 0, context.canvas.width, share * context.canvas.height);
  },
};
