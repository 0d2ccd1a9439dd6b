module go2result/grammars/generate

go 1.26
