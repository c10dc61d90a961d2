ENT.Type = "point"
