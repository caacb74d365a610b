"""The frequencies of sequences, exact across linked fault trees."""
