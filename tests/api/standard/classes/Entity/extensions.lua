-- The game's additions to entities.

return {
	groupName = "an entity's callbacks",
	cases = {
		{
			name = "a callback gets its arguments when the entity goes, unless it was taken back",
			func = function()
				local entity, heard = ents.Create("prop_dynamic"), {}
				entity:Spawn()
				entity:CallOnRemove("kept", function(going, word) heard[word] = going == entity end, "kept")
				entity:CallOnRemove("dropped", function() heard.dropped = true end)
				entity:RemoveCallOnRemove("dropped")
				entity:Remove()
				frisket.Advance(0.05)
				expect(heard).to.deepEqual({ kept = true })
			end,
		},
	},
}
