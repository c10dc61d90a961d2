-- Network variables, beyond their accessors.

return {
	groupName = "data tables",
	cases = {
		{
			name = "a slot may be a string, and settings make a variable editable by its key",
			func = function()
				local class = { Type = "anim" }
				function class:SetupDataTables()
					self:NetworkVar("Bool", "6", "Pumped")
					self:NetworkVar("Float", "Size", { KeyName = "Size", Edit = { type = "Float" } })
				end
				scripted_ents.Register(class, "test_editable")
				local entity = ents.CreateClientside("test_editable")
				entity:SetPumped(true)
				expect(entity:GetDTBool(6)).to.beTrue()
				expect(entity:GetEditingData()).to.deepEqual({ Size = { type = "Float", title = "Size" } })
				expect({ entity:SetNetworkKeyValue("SIZE", "2.5"), entity:GetSize() }).to.deepEqual({ true, 2.5 })
			end,
		},
	},
}
