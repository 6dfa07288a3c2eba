"""Links against transmitters at random places: fields and random cells."""
