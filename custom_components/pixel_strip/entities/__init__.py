"""What several entity platforms share, and the devices that the entities belong to."""
