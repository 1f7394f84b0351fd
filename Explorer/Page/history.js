const mostSteps = 500;

/** @type {Work} */
export let work = { game: { customers: [], firms: [], distance: "euclidean" }, sites: [], step: 0 };

/** @type {Work[]} */
export const earlier = [];

/** @type {Work[]} */
export const later = [];

/**
 * @param {Partial<Work>} change
 * @param {boolean} isNewStep False to add to the last step, as the rest of a drag does.
 */
export function record(change, isNewStep) {
  if (isNewStep && earlier.push(work) > mostSteps) earlier.shift();
  later.length = 0;
  work = { ...work, ...change };
}

/** Undoes or redoes a step. @param {Work[]} from @param {Work[]} to */
export function restore(from, to) {
  const restored = from.pop();
  if (!restored) return;
  to.push(work);
  work = restored;
}
