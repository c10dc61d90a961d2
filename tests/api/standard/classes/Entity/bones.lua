return {
	groupName = "Entity: bones",
	cases = {
		{
			name = "GetChildBones lists the bones directly under one",
			func = function()
				local person = ClientsideModel("models/player/kleiner.mdl")
				local function childrenOf(name)
					return person:GetChildBones(person:LookupBone("ValveBiped.Bip01_" .. name))
				end
				expect(childrenOf("Neck1")).to.deepEqual({ person:LookupBone("ValveBiped.Bip01_Head1") })
				expect(childrenOf("L_Toe0")).to.deepEqual({})
				expect(person:GetChildBones(1000)).to.beNil()
			end,
		},
	},
}
