"""What the pages that issue a certificate share."""
