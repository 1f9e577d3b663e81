import { SURVEY } from "../survey/view.js";
import { LINE } from "./line.js";
import { PLANE } from "./plane.js";
import { views } from "./view.js";

views.push(LINE, PLANE, SURVEY);
