/* exported motion */

/**
 * The phone's motion sensor, for src/app/trials/sensor.rs. It only collects samples: all that is made of them is in
 * src/trials.
 */
const motion = {
  /** Time in seconds, then x, y and z, over and over. @type {number[]} */
  numbers: [],
  /** @type {"off" | "asking" | "on" | "denied" | "absent" | "insecure"} */
  stage: "off",
  /** Aborted when the recording stops. */
  session: new AbortController(),

  /**
   * Call it from a tap, which is the only time that Safari will ask for permission.
   * @param {boolean} level Prefer the browser's own tilt, which is given in finer steps than acceleration is.
   */
  async start(level) {
    motion.stop();
    motion.numbers = [];
    const { signal } = (motion.session = new AbortController());
    if (typeof DeviceMotionEvent === "undefined") {
      motion.stage = isSecureContext ? "absent" : "insecure";
      return;
    }
    motion.stage = "asking";
    const asker = /** @type {{ requestPermission?: () => Promise<string> }} */ (DeviceMotionEvent);
    const answer = await asker.requestPermission?.().catch(() => "denied");
    if (signal.aborted) return;
    motion.stage = answer === "denied" ? "denied" : "on";
    if (motion.stage === "on") {
      motion.listen(level, signal);
      motion.keepAwake(signal);
    }
  },

  /**
   * @param {boolean} level
   * @param {AbortSignal} signal
   */
  listen(level, signal) {
    /** @type {number[] | undefined} */
    let up;
    /** @param {DeviceOrientationEvent} event */
    const tilted = ({ beta, gamma }) => {
      if (beta === null || gamma === null) return;
      const [pitch, roll] = [beta, gamma].map((degrees) => (degrees * Math.PI) / 180);
      up = [-Math.cos(pitch) * Math.sin(roll), Math.sin(pitch), Math.cos(pitch) * Math.cos(roll)];
    };
    /** @param {DeviceMotionEvent} event */
    const moved = ({ timeStamp, accelerationIncludingGravity: felt }) => {
      if (!felt || felt.x === null || felt.y === null || felt.z === null) return;
      motion.numbers.push(timeStamp / 1000, ...(up ?? [felt.x, felt.y, felt.z]));
    };
    if (level) addEventListener("deviceorientation", tilted);
    addEventListener("devicemotion", moved);
    signal.addEventListener("abort", () => {
      removeEventListener("deviceorientation", tilted);
      removeEventListener("devicemotion", moved);
    });
  },

  /**
   * A sleeping screen stops the sensor. The lock is lost whenever the page is hidden, so it is taken again.
   * @param {AbortSignal} signal
   */
  keepAwake(signal) {
    const lock = async () => {
      const held = await navigator.wakeLock?.request("screen").catch(() => undefined);
      if (signal.aborted) held?.release();
      else signal.addEventListener("abort", () => held?.release());
    };
    document.addEventListener("visibilitychange", lock);
    signal.addEventListener("abort", () => document.removeEventListener("visibilitychange", lock));
    lock();
  },

  stop() {
    motion.session.abort();
    motion.stage = "off";
  },

  state() {
    return motion.stage;
  },

  /** How much has been recorded. */
  seconds() {
    const { numbers } = motion;
    return numbers.length ? numbers[numbers.length - 4] - numbers[0] : 0;
  },

  samples() {
    return Float64Array.from(motion.numbers);
  },
};
