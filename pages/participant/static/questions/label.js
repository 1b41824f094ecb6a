// One of some categories.

/** @import {Asked} from "./index.js" */
/** @import {Categories} from "./parts/categories.js" */
import { categories } from "./parts/categories.js";
import { radios } from "./parts/radios.js";

/** @param {Asked<Categories>} asked */
export function label(asked) {
  return categories(asked, radios);
}
