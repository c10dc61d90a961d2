ENT.Base = "test_parent"
ENT.Settings = { size = 2 }
