// The rarer programs, as a table: the fields to fill in, and the commands that they can be sent as.
import { DrawingView } from "./drawing.js";
import * as f from "./fields.js";
import { HeadView } from "./head.js";
import { JobsView } from "./jobs.js";
import { SetsView } from "./sets.js";

/** @typedef {import("./form.js").Field} Field */

/**
 * @typedef {object} Program
 * @property {string} title
 * @property {string} hint
 * @property {Field[]} [fields]
 * @property {[label: string, op: string, more?: import("./device.js").Fields][]} [sends] the fields
 * @property {[label: string, op: string, more?: import("./device.js").Fields][]} [bare] without them
 * @property {new () => import("./panel.js").View} [view] for a program that is more than a form
 */

const STORE_AS = f.optional(f.text("point", "Store as"));
const REFRACTION = f.optional(f.number("refraction", "Refraction"));

/** @param {"a" | "b"} end */
function clue(end) {
  const [given, name] = [`_${end}`, end.toUpperCase()];
  return [
    f.choice(given, `Known from ${name}`, {
      bearing: "A grid bearing",
      toward: "A line towards a point",
      grid: "A grid distance",
      ground: "A taped distance",
    }),
    f.point(end, `Point ${name}`),
    ...f.when(given, ["bearing"], f.angle(`${end}_bearing_deg`, `Bearing from ${name}`)),
    ...f.when(given, ["toward"], f.point(`${end}_toward`, `From ${name} towards`)),
    ...f.when(given, ["grid"], f.height(`${end}_grid_distance`, `Distance from ${name}`)),
    ...f.when(given, ["ground"], f.height(`${end}_ground_distance`, `Taped from ${name}`)),
  ];
}

/** @type {Record<string, Program[]>} */
export const PROGRAMS = {
  Measure: [
    {
      title: "Check backsight",
      hint: "Aim at it. What is left empty is as at the setup, which a check never changes.",
      fields: [
        f.choice("_on", "Aim at", {
          point: "A point",
          bearing: "A grid bearing",
          azimuth: "A true azimuth",
        }),
        ...f.when(
          "_on",
          ["point"],
          f.optional(f.point("backsight", "Backsight")),
          f.optional(f.TARGET_HEIGHT),
          f.ANGLES_ONLY,
        ),
        ...f.when("_on", ["bearing"], f.angle("bearing_deg", "Grid bearing")),
        ...f.when("_on", ["azimuth"], f.angle("azimuth_deg", "Azimuth")),
      ],
      sends: [["Check", "check_backsight"]],
    },
    {
      title: "Offset shot",
      hint: "For a point where no prism can stand. Directions are as seen from the instrument.",
      fields: [
        f.choice("_by", "The point is", {
          tape: "Taped from the pole",
          aim: "Where I aim, as far off as another",
        }),
        f.NEW_POINT,
        f.CODE,
        f.TARGET_HEIGHT,
        ...f.when(
          "_by",
          ["tape"],
          ...[f.length("forward", "Forward"), f.length("right", "Right"), f.length("up", "Up")].map(
            f.optional,
          ),
        ),
        ...f.when("_by", ["aim"], f.point("base", "Point beside it")),
      ],
      sends: [["Measure", "measure_offset"]],
    },
    {
      title: "Remote height",
      hint: "Measure a point under the wire or eave first, then aim up.",
      fields: [f.point("base", "Point below"), STORE_AS, f.CODE],
      sends: [["Read height", "remote_height"]],
    },
    {
      title: "Sets of angles",
      hint: "Every target in face one, and back again in face two.",
      view: SetsView,
    },
    {
      title: "Monitoring",
      hint: "Needs a motor and a setup. It goes on by itself, over restarts too.",
      fields: [
        f.points("references", "References"),
        f.points("targets", "Targets"),
        f.number("interval_s", "Interval, s"),
        f.height("threshold", "Threshold"),
        f.optional(f.TARGET_HEIGHT),
        f.optional(f.height("max_step", "Longest step")),
        f.optional(f.number("baseline_cycles", "Baseline cycles")),
        f.toggle("new_baseline", "New baseline, forgetting the old"),
      ],
      sends: [["Start monitoring", "monitor"]],
      bare: [
        ["Last cycle", "monitor_status"],
        ["Stop", "stop"],
      ],
    },
  ],
  Compute: [
    {
      title: "Inverse",
      hint: "Bearing and distances between two points.",
      fields: [f.point("from", "From"), f.point("to", "To")],
      sends: [["Compute", "inverse"]],
    },
    {
      title: "Area",
      hint: "List the corners in order, either way round.",
      fields: [f.points("points", "Corners")],
      sends: [["Compute", "area"]],
    },
    {
      title: "Intersection",
      hint: "Give a new name to store it, and which solution if there are two.",
      fields: [
        ...clue("a"),
        ...clue("b"),
        STORE_AS,
        f.CODE,
        f.optional(f.length("height", "Height")),
        f.choice("solution", "Solution", {
          "": "Not chosen",
          first: "First",
          second: "Second",
          left: "Left of A to B",
          right: "Right of A to B",
        }),
      ],
      sends: [["Compute", "intersect"]],
    },
    {
      title: "Traverse",
      hint: "List its stations from control to control, or back to the first.",
      fields: [
        f.points("stations", "Stations"),
        f.choice("method", "Method", { compass: "Compass rule", least_squares: "Least squares" }),
        f.FORCE,
      ],
      sends: [
        ["Close", "traverse"],
        ["Close and store", "traverse", { store: true }],
      ],
    },
    {
      title: "Triangle",
      hint: "Sums the angles of three stations that have sighted each other.",
      fields: [f.points("stations", "Stations")],
      sends: [
        ["Close", "triangle"],
        ["Close and store", "triangle", { store: true }],
      ],
    },
    {
      title: "Adjustment",
      hint: "Least squares on all that the job has measured. Once applied, names mean the adjusted points.",
      fields: [f.toggle("force", "Force it, past a suspect observation")],
      sends: [
        ["Adjust", "adjust"],
        ["Adjust and apply", "adjust", { apply: true }],
      ],
    },
  ],
  Job: [
    { title: "Plan", hint: "The points of the open job, and the lines that their codes make.", view: DrawingView },
    { title: "Open a job", hint: "Opening another job ends the setup.", view: JobsView },
    { title: "Report", hint: "A job's report opens in a new tab, to print or to save.", view: JobsView },
    {
      title: "New job",
      hint: "The grid is such as EPSG:25832, or a PROJ string. Opening the job ends the setup.",
      fields: [
        f.text("job", "Name"),
        f.text("crs", "Grid"),
        REFRACTION,
        f.optional(f.number("geoid_separation_m", "Geoid separation, m")),
        f.toggle("geoid_file", "Use the configured geoid file"),
      ],
      sends: [["Create", "create_job"]],
    },
    {
      title: "New local job",
      hint: "A plane of its own, with no map grid. Opening the job ends the setup.",
      fields: [
        { ...f.text("job", "Name"), wide: true },
        f.choice("unit", "Unit", {
          m: "Metres",
          ft: "International feet",
          "us-ft": "US survey feet",
        }),
        REFRACTION,
        f.optional(f.number("scale", "Scale")),
        { ...f.toggle("curvature", "Allow for the earth's curvature"), checked: true },
      ],
      sends: [["Create", "create_job", { crs: "local" }]],
    },
    {
      title: "Type in a point",
      hint: "Replacing control computes again all that rests on it.",
      fields: [
        f.choice("kind", "Kind", { control: "Control", design: "Design" }),
        f.NEW_POINT,
        f.CODE,
        ...f.COORDINATES,
        f.toggle("replace", "Replace one of that name"),
      ],
      sends: [["Store", "control"]],
    },
    {
      title: "Correct a run",
      hint: "For all points measured from the first to the last.",
      fields: [
        f.point("point", "First"),
        f.point("through", "Last"),
        f.optional(f.TARGET_HEIGHT),
        f.CODE,
      ],
      sends: [["Correct", "correct"]],
    },
    {
      title: "Correct the setup",
      hint: "Its points, and all that rests on them, are computed again.",
      fields: [
        f.choice("_wrong", "What was wrong", {
          instrument: "The instrument height",
          target: "A backsight's target height",
          station: "The point stood on",
          sighted: "The point sighted",
          place: "The typed coordinates",
        }),
        ...f.when("_wrong", ["instrument"], f.INSTRUMENT_HEIGHT),
        ...f.when("_wrong", ["target", "sighted"], f.point("backsight", "Backsight")),
        ...f.when("_wrong", ["target"], f.TARGET_HEIGHT),
        ...f.when("_wrong", ["station"], f.point("station", "Really stood on")),
        ...f.when("_wrong", ["sighted"], f.point("sighted", "Really sighted")),
        ...f.when("_wrong", ["place"], ...f.COORDINATES),
        f.optional(f.number("setup", "Record of an earlier setup")),
      ],
      sends: [["Correct", "correct_setup"]],
    },
  ],
  Instrument: [
    {
      title: "Turn",
      hint: "These need a motor.",
      fields: [
        f.choice("_to", "Turn to", { point: "A point", angles: "Circle readings" }),
        ...f.when("_to", ["point"], f.point("point", "Point"), f.TARGET_HEIGHT),
        ...f.when("_to", ["angles"], f.angle("hz_deg", "Hz"), f.angle("v_deg", "V")),
      ],
      sends: [["Turn", "turn"]],
      bare: [
        ["Change face", "change_face"],
        ["Search", "search"],
        ["Centre on prism", "fine_adjust"],
      ],
    },
    {
      title: "Target mode",
      hint: "What distances are measured to.",
      fields: [f.choice("mode", "Measure to", { prism: "A prism", reflectorless: "Any surface" })],
      sends: [["Set", "target_mode"]],
    },
    {
      title: "Track",
      hint: "Follows the prism, for the office's live plan.",
      fields: [f.TARGET_HEIGHT],
      sends: [["Track", "track"]],
      bare: [["Stop", "stop"]],
    },
    {
      title: "Sensor head",
      hint: "Finds how a home-built head is wired and what its errors are. Ends the setup.",
      view: HeadView,
    },
    {
      title: "Calibrate",
      hint: "Takes the axis errors of the last sets out of every reading, and ends the setup.",
      fields: [f.FORCE],
      sends: [["Calibrate", "calibrate"]],
      bare: [["Back to the configured errors", "calibrate", { reset: true }]],
    },
  ],
};
