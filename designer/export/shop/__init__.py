"""What a workshop needs to make a nozzle: its drawing, lathe coordinates and a mesh."""
