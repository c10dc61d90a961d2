CreateConVar("test_server_only", "7")
