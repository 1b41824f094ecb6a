// Any number of categories.

/** @import {Asked} from "./index.js" */
/** @import {Categories} from "./parts/categories.js" */
import { categories } from "./parts/categories.js";
import { checkboxes } from "./parts/checkboxes.js";

/** @param {Asked<Categories>} asked */
export function labels(asked) {
  return categories(asked, checkboxes);
}
