// On a narrow screen the filters start folded, so that the results come first.

if (matchMedia("(width < 56rem)").matches) document.querySelector(".facets")?.removeAttribute("open");
