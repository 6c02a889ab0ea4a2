// What the pages load before our modules: Django's message catalogue, its jQuery, Leaflet, TinyMCE and Ace.

declare function gettext(message: string): string;
declare function ngettext(singular: string, plural: string, count: number): string;
declare function interpolate(format: string, values: object, named?: boolean): string;

declare const L: any;
declare const tinymce: any;
declare const ace: any;
declare const django: any;
