-- `sql`, and what is kept in it.

return {
	groupName = "sql",
	cases = {
		{
			name = "rows come back as text, no rows as nil, and an error as false",
			func = function()
				expect(
					sql.Query(
						"CREATE TEMP TABLE pets (name TEXT, legs INTEGER, weight REAL); INSERT INTO "
							.. "pets VALUES ('cat', 4, 2), ('fish', NULL, 0.5)"
					)
				).to.beNil()
				expect(sql.Query("SELECT * FROM pets ORDER BY name")).to.deepEqual({
					{ name = "cat", legs = "4", weight = "2.0" },
					{ name = "fish", legs = "NULL", weight = "0.5" },
				})
				expect({
					sql.QueryRow("SELECT name FROM pets ORDER BY name", 2),
					sql.QueryValue("SELECT count(*) FROM pets"),
				}).to.deepEqual({ { name = "fish" }, "2" })
				expect(sql.Query("SELECT * FROM pets WHERE legs = 6")).to.beNil()
				expect({ sql.Query("SELECT * FROM cars"), sql.LastError() }).to.deepEqual({
					false,
					"no such table: cars",
				})
			end,
		},
		{
			name = "typed queries bind their arguments, and keep numbers",
			func = function()
				expect(sql.QueryTyped("SELECT ? AS text, ? + 1 AS number, ? AS nothing_", "it's", 2, nil)).to.deepEqual({
					{ text = "it's", number = 3 },
				})
			end,
		},
		{
			name = "tables and indices are found, and a transaction commits",
			func = function()
				sql.Begin()
				sql.Query(
					"CREATE TABLE towns (name TEXT); CREATE INDEX by_name ON towns (name); INSERT INTO towns VALUES ("
						.. sql.SQLStr("L'Aquila")
						.. ")"
				)
				sql.Commit()
				expect({ sql.TableExists("towns"), sql.TableExists("by_name"), sql.IndexExists("by_name") }).to.deepEqual({
					true,
					false,
					true,
				})
				expect(sql.QueryValue("SELECT name FROM towns")).to.equal("L'Aquila")
				expect(frisket.OnServer("return sql.TableExists('towns')")).to.beFalse()
			end,
		},
		{
			name = "a player's data is kept as text",
			func = function()
				local me = LocalPlayer()
				me:SetPData("level", 3)
				expect({ me:GetPData("level"), util.GetPData(me:SteamID(), "level"), me:GetPData("rank", "none") }).to.deepEqual({
					"3",
					"3",
					"none",
				})
				me:RemovePData("level")
				expect(me:GetPData("level")).to.beNil()
			end,
		},
	},
}
