local words, total = { "uno", "due", "tre", "uno" }, 0
for _ = 1, 2000000 do
  local first = words[1]
  for i = 1, 3 do
    words[i] = words[i + 1]
    if words[i] == "uno" then total = total + i end
  end
  words[4] = first
end
print(total)
