// The transcription's step.

import "./copies.js";
import "./following.js";
import "./skipped.js";
import "./tying.js";
