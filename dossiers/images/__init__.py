"""Local images: taking them in, and serving them."""
