"""What every editor and panel is given: the open project, its selection and its results."""
