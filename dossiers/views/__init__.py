"""The public pages. Each starts from `published()`, or from `visible_to` for a preview."""
