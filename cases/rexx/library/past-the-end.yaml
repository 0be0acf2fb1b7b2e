dialect: rexx
rule: A position or a length may lie at the end of a string, just past it, or far past it.
level: companion
source: IBM REXX/VM Reference, Functions
settings: { library: full }
cases:
  - name: abbrev
    expr: "ABBREV('pear','pear',4) ABBREV('pear','pear',5) ABBREV('pear','pears',4) ABBREV('','',1)"
    expect: { string: "1 0 0 0" }
  - { name: c2d, expr: "C2D('FF'x,1) C2D('FF'x,2) C2D('FF'x,9) C2D('',1)", expect: { string: "-1 255 255 0" } }
  - name: center
    expr: "CENTER('pear',3,'.')'/'CENTER('pear',4,'.')'/'CENTER('pear',5,'.')'/'CENTER('',1,'.')"
    expect: { string: "pea/pear/pear./." }
  - name: d2c
    expr: "C2X(D2C(-1,5)) C2X(D2C(-1,9)) C2X(D2C(1,5)) C2X(D2C(1,9))"
    expect: { string: "FFFFFFFFFF FFFFFFFFFFFFFFFFFF 0000000001 000000000000000001" }
  - name: d2x
    expr: "D2X(-1,9) D2X(-1,17) D2X(1,9) D2X(1,17)"
    expect: { string: "FFFFFFFFF FFFFFFFFFFFFFFFFF 000000001 00000000000000001" }
  - name: delstr-start
    expr: "DELSTR('pear',4) DELSTR('pear',5) DELSTR('pear',6,1) DELSTR('pear',9,9)"
    expect: { string: "pea pear pear pear" }
  - name: delstr-length
    expr: "DELSTR('pear',2,2) DELSTR('pear',2,3) DELSTR('pear',2,4) DELSTR('pear',4,2)"
    expect: { string: "pr p p pea" }
  - name: delword-start
    expr: "DELWORD('a c ',2)'/'DELWORD('a c ',3)'/'DELWORD('a c ',4,1)'/'DELWORD('  ',1)"
    expect: { string: "a /a c /a c /  " }
  - name: delword-length
    expr: "DELWORD(' a c ',1,2)'/'DELWORD(' a c ',1,3)'/'DELWORD(' a c ',2,2)"
    expect: { string: " / / a " }
  - name: find
    expr: "FIND('a c','c d') FIND('a c','a c d') FIND('','a')"
    settings: { profile: ibm }
    expect: { string: "0 0 0" }
  - name: index
    expr: "INDEX('pear','r',4) INDEX('pear','r',5) INDEX('pear','r',6) INDEX('pear','r',9)"
    settings: { profile: ibm }
    expect: { string: "4 0 0 0" }
  - name: insert
    expr: "INSERT('z','pear',4,,'.') INSERT('z','pear',5,,'.') INSERT('z','pear',6,2,'.')"
    expect: { string: "pearz pear.z pear..z." }
  - name: insert-nothing
    expr: "INSERT('','pear',6,,'.') INSERT('z','pear',6,0,'.') INSERT('','',1,1,'.')"
    expect: { string: "pear.. pear.. .." }
  - name: justify
    expr: "JUSTIFY('a c',3,'.')'/'JUSTIFY('a c',4,'.')"
    settings: { profile: ibm }
    expect: { string: "a.c/a..c" }
  - name: lastpos
    expr: "LASTPOS('r','pear',3) LASTPOS('r','pear',4) LASTPOS('r','pear',5) LASTPOS('r','pear',9)"
    expect: { string: "0 4 4 4" }
  - name: lastpos-long-needle
    expr: "LASTPOS('pear','pear',3) LASTPOS('pears','pear',9) LASTPOS('pe','pear',1) LASTPOS('p','',9)"
    expect: { string: "0 0 0 0" }
  - name: left
    expr: "LEFT('pear',3,'.') LEFT('pear',4,'.') LEFT('pear',5,'.') LEFT('',1,'.')"
    expect: { string: "pea pear pear. ." }
  - name: overlay-start
    expr: "OVERLAY('z','pear',4,,'.') OVERLAY('z','pear',5,,'.') OVERLAY('z','pear',6,,'.')"
    expect: { string: "peaz pearz pear.z" }
  - name: overlay-length
    expr: "OVERLAY('z','pear',3,2,'.') OVERLAY('z','pear',3,3,'.') OVERLAY('yz','pear',4)"
    expect: { string: "pez. pez.. peayz" }
  - name: overlay-nothing
    expr: "OVERLAY('','pear',5,,'.') OVERLAY('','pear',6,,'.') OVERLAY('z','pear',7,0,'.')"
    expect: { string: "pear pear. pear.." }
  - name: pos
    expr: "POS('r','pear',4) POS('r','pear',5) POS('r','pear',6) POS('r','pear',9)"
    expect: { string: "4 0 0 0" }
  - name: pos-long-needle
    expr: "POS('ar','pear',3) POS('ar','pear',4) POS('pears','pear') POS('pear','pear',2) POS('p','',2)"
    expect: { string: "3 0 0 0 0" }
  - name: right
    expr: "RIGHT('pear',3,'.') RIGHT('pear',4,'.') RIGHT('pear',5,'.') RIGHT('',1,'.')"
    expect: { string: "ear pear .pear ." }
  - name: substr-start
    expr: "SUBSTR('pear',4)'/'SUBSTR('pear',5)'/'SUBSTR('pear',6)'/'SUBSTR('pear',6,1,'.')"
    expect: { string: "r///." }
  - name: subword
    expr: "SUBWORD('a c ',2,2)'/'SUBWORD('a c ',3)'/'SUBWORD('a c ',4,1)'/'SUBWORD('a c ',1,3)"
    expect: { string: "c///a c" }
  - name: translate
    expr: "TRANSLATE('pear','12','pea','.') TRANSLATE('pear','1234','pe') TRANSLATE('pear','','r','.')"
    expect: { string: "12.r 12ar pea." }
  - name: verify
    expr: "VERIFY('pear','z',,4) VERIFY('pear','z',,5) VERIFY('pear','z',,6) VERIFY('pear','z',,9)"
    expect: { string: "4 0 0 0" }
  - name: verify-match
    expr: "VERIFY('pear','r','M',4) VERIFY('pear','r','M',5) VERIFY('pear','r','M',9)"
    expect: { string: "4 0 0" }
  - name: verify-no-reference
    expr: "VERIFY('pear','',,4) VERIFY('pear','',,5) VERIFY('pear','',,9) VERIFY('','',,2)"
    expect: { string: "4 0 0 0" }
  - { name: word, expr: "WORD('a c ',2)'/'WORD('a c ',3)'/'WORD('a c',3)'/'WORD('a c',9)", expect: { string: "c///" } }
  - name: wordindex
    expr: "WORDINDEX('a c ',2) WORDINDEX('a c ',3) WORDINDEX('a c',3) WORDINDEX('a c',9)"
    expect: { string: "3 0 0 0" }
  - name: wordlength
    expr: "WORDLENGTH('a c ',2) WORDLENGTH('a c ',3) WORDLENGTH('a c',3) WORDLENGTH('a c',9)"
    expect: { string: "1 0 0 0" }
  - name: wordpos
    expr: "WORDPOS('c','a c',2) WORDPOS('c','a c',3) WORDPOS('c','a c',4) WORDPOS('c d','a c ',2)"
    expect: { string: "2 0 0 0" }
  - name: x2d
    expr: "X2D('F',1) X2D('F',2) X2D('F',3) X2D('F',9) X2D('F',17) X2D('',1)"
    expect: { string: "-1 15 15 15 15 0" }
