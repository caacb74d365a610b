"""The best intervals for replacement and inspection."""
