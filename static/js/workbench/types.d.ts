// What `/api/dossiers/N/contents/` gives. Offsets count code points.

export interface Passage {
  start: number;
  end: number;
  text: string;
  state?: "anchored" | "check" | "lost";
}

export interface Text {
  html: string;
  plain: string;
  lines: Passage[];
}

export interface Page {
  id: number;
  kind: "facsimile" | "plate";
  label: string;
  url: string;
  width: number;
  height: number;
  provisional: boolean;
}

export interface Outline {
  shape: string;
  coordinates: number[];
}

export interface Zone extends Outline {
  id?: number; // once it is saved
  page: number;
  kind: string;
  position: number;
  html: string;
  passage: Passage | null;
}

export interface Part {
  id: number;
  type: string;
  wording_html: string;
  note_html: string;
  passage: Passage | null;
}

export interface Contents {
  transcription: Text;
  translation: Text;
  pages: Page[];
  zones: Zone[];
  parts: Part[];
  alignments: { id: number; transcription: Passage; translation: Passage }[];
}
