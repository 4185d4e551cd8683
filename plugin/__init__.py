"""Start and stop: the provider, the menu and the translator."""
