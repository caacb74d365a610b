"""What reliability-centred maintenance adds to worksheets."""
