-- An open file.

return {
	groupName = "File",
	cases = {
		{
			name = "positions are whole bytes, from zero",
			func = function()
				file.Write("seek.txt", "abc\ndef")
				local handle = file.Open("seek.txt", "rb", "DATA")
				handle:Seek(1.5)
				expect({ handle:Tell(), handle:Size() }).to.deepEqual({ 1, 7 })
				expect(handle:ReadLine()).to.equal("bc\n")
				handle:Skip(1)
				expect(handle:Read(9)).to.equal("ef")
			end,
		},
		{
			name = "a reader sees what is written after it was opened",
			func = function()
				local writer, reader = file.Open("log.txt", "w", "DATA"), file.Open("log.txt", "r", "DATA")
				writer:Write("one")
				writer:Flush()
				expect({ reader:Size(), reader:Read(9) }).to.deepEqual({ 3, "one" })
			end,
		},
		{
			name = "whole numbers are little-endian, with or without a sign",
			func = function()
				local handle = file.Open("numbers.dat", "wb", "DATA")
				handle:WriteLong(-2)
				handle:WriteUShort(0xFF01)
				handle:WriteByte(200)
				handle:Close()
				expect(file.Read("numbers.dat", "DATA")).to.equal("\254\255\255\255\1\255\200")
				handle = file.Open("numbers.dat", "rb", "DATA")
				expect({ handle:ReadLong(), handle:ReadUShort(), handle:ReadByte() }).to.deepEqual({
					-2,
					0xFF01,
					200,
				})
			end,
		},
	},
}
