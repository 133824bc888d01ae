// Written by `npm run schemas` from schemas/. Do not edit.
// @ts-nocheck
import type { ValidateFunction } from 'ajv';
import type { CheckReport } from '../src/results/report.js';
"use strict";
export const validateReport: ValidateFunction<CheckReport> = validate10;
const schema11 = {"$schema":"http://json-schema.org/draft-07/schema#","$id":"urn:ptg-check:schema:check-report:1","title":"ptg check report","type":"object","required":["version","verdict","checks","diagnostics"],"properties":{"version":{"const":1},"base":{"type":"object","required":["label","commit"],"additionalProperties":false,"properties":{"label":{"type":"string"},"commit":{"type":"string"}}},"verdict":{"enum":["pass","fail","unknown","error"]},"shard":{"type":"object","required":["index","count","split"],"properties":{"index":{"type":"integer","minimum":1},"count":{"type":"integer","minimum":1},"split":{"type":"string"}}},"checks":{"type":"array","items":{"$ref":"#/definitions/result"}},"diagnostics":{"type":"array","items":{"$ref":"#/definitions/diagnostic"}}},"definitions":{"result":{"type":"object","required":["name","spec","line","model","severity","verdict","message","constants","starts","measures","violations"],"properties":{"name":{"type":"string"},"spec":{"type":"string"},"line":{"type":"integer","minimum":1},"model":{"type":"string"},"severity":{"enum":["error","warning"]},"verdict":{"enum":["pass","fail","unknown","skipped"]},"message":{"type":"string"},"constants":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"starts":{"type":"string"},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}},"violations":{"type":"array","items":{"$ref":"#/definitions/configurations"}},"violationsComplete":{"type":"boolean"},"worst":{"allOf":[{"$ref":"#/definitions/configurations"}]},"base":{"type":"object","required":["verdict","measures"],"properties":{"verdict":{"enum":["pass","fail","unknown"]},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}}}},"change":{"type":"object","required":["old","new"],"properties":{"old":{"allOf":[{"$ref":"#/definitions/number"}]},"new":{"allOf":[{"$ref":"#/definitions/number"}]}}},"drawing":{"allOf":[{"$ref":"#/definitions/drawing"}]},"play":{"allOf":[{"$ref":"#/definitions/play"}]},"causes":{"type":"array","items":{"$ref":"#/definitions/cause"}},"limit":{"enum":["time","memory","states"]},"units":{"allOf":[{"$ref":"#/definitions/units"}]},"explored":{"type":"object","additionalProperties":false,"required":["states","zones"],"properties":{"states":{"type":"integer","minimum":0},"zones":{"type":"integer","minimum":0}}}}},"cause":{"type":"object","required":["changes","complete"],"properties":{"changes":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/change"}},"undone":{"type":"object","required":["verdict","measures"],"properties":{"verdict":{"enum":["pass","fail","unknown","skipped"]},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}}}},"complete":{"type":"boolean"}}},"change":{"type":"object","required":["line","column","subject","key","old","new"],"properties":{"file":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1},"subject":{"type":"string"},"key":{"type":["string","null"]},"old":{"type":["string","null"]},"new":{"type":["string","null"]}}},"measure":{"type":"object","required":["quantity","relation","limit","value","lower","upper","margin"],"properties":{"quantity":{"enum":["cost","time","steps","value","regression","recurrent"]},"unit":{"enum":["%"]},"relation":{"enum":["at-most","below","at-least","above","exactly"]},"limit":{"allOf":[{"$ref":"#/definitions/number"}]},"value":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"lower":{"allOf":[{"$ref":"#/definitions/number"}]},"upper":{"allOf":[{"$ref":"#/definitions/number"}]},"margin":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]}}},"configurations":{"type":"object","required":["location","variables","clocks","line","column"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1}}},"play":{"type":"object","required":["steps","end","last","avoided","time","cost","byLocation","byTransition"],"properties":{"steps":{"type":"array","items":{"$ref":"#/definitions/step"}},"end":{"enum":["target","stuck","loop","truncated","idle"]},"shows":{"enum":["forbidden","sought","unsafe","run"]},"loopFrom":{"type":"integer","minimum":0},"arrivals":{"type":"array","items":{"type":"integer","minimum":0}},"last":{"type":"object","required":["location","variables","clocks","line"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"object","additionalProperties":{"$ref":"#/definitions/number"}},"line":{"type":"integer","minimum":1}}},"unforced":{"type":"object","required":["line"],"properties":{"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"line":{"type":"integer"},"cancelledBy":{"allOf":[{"$ref":"#/definitions/edges/items"}]}}},"avoided":{"type":"boolean"},"time":{"allOf":[{"$ref":"#/definitions/number"}]},"finalCost":{"allOf":[{"$ref":"#/definitions/number"}]},"cost":{"allOf":[{"$ref":"#/definitions/number"}]},"byLocation":{"type":"array","items":{"$ref":"#/definitions/locationShare"}},"byTransition":{"type":"array","items":{"$ref":"#/definitions/transitionShare"}},"wait":{"allOf":[{"$ref":"#/definitions/number"}]}}},"step":{"type":"object","required":["location","variables","clocks","delay","transition","to","line","by","waitCost","transitionCost","total"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"object","additionalProperties":{"$ref":"#/definitions/number"}},"delay":{"allOf":[{"$ref":"#/definitions/number"}]},"transition":{"type":["integer","null"],"minimum":0},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"waitCost":{"allOf":[{"$ref":"#/definitions/number"}]},"transitionCost":{"allOf":[{"$ref":"#/definitions/number"}]},"total":{"allOf":[{"$ref":"#/definitions/number"}]}}},"locationShare":{"type":"object","required":["location","line","time","cost"],"properties":{"lines":{"type":"array","items":{"type":"integer","minimum":1}},"location":{"type":"string"},"line":{"type":"integer","minimum":1},"time":{"allOf":[{"$ref":"#/definitions/number"}]},"cost":{"allOf":[{"$ref":"#/definitions/number"}]}}},"transitionShare":{"type":"object","required":["from","transition","to","line","count","cost"],"properties":{"from":{"type":"string"},"transition":{"type":["integer","null"],"minimum":0},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"count":{"type":"integer","minimum":1},"cost":{"allOf":[{"$ref":"#/definitions/number"}]}}},"drawing":{"type":"object","required":["plots","omittedStates"],"properties":{"graph":{"allOf":[{"$ref":"#/definitions/graph"}]},"strategy":{"type":"object"},"plots":{"type":"array","items":{"$ref":"#/definitions/plot"}},"isTooLarge":{"const":true},"omittedStates":{"type":"integer"}}},"plot":{"type":"object","required":["location","variables","clock","quantity","relation","limit","curve","starts","violations"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clock":{"type":"string"},"quantity":{"enum":["cost","time","steps","value","regression","reachable"]},"relation":{"enum":["at-most","below","at-least","above","exactly"]},"limit":{"allOf":[{"$ref":"#/definitions/number"}]},"curve":{"allOf":[{"$ref":"#/definitions/curve"}]},"base":{"allOf":[{"$ref":"#/definitions/curve"}]},"starts":{"type":"array","items":{"$ref":"#/definitions/interval"}},"violations":{"type":"array","items":{"$ref":"#/definitions/interval"}}}},"curve":{"type":"object","required":["pieces"],"properties":{"pieces":{"type":"array","items":{"$ref":"#/definitions/piece"}},"thinnedFrom":{"type":"integer"}}},"piece":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset","attained"],"properties":{"from":{"allOf":[{"$ref":"#/definitions/number"}]},"fromClosed":{"type":"boolean"},"to":{"allOf":[{"$ref":"#/definitions/number"}]},"toClosed":{"type":"boolean"},"slope":{"allOf":[{"$ref":"#/definitions/number"}]},"offset":{"allOf":[{"$ref":"#/definitions/number"}]},"attained":{"type":"boolean"}}},"interval":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"allOf":[{"$ref":"#/definitions/number"}]},"fromClosed":{"type":"boolean"},"to":{"allOf":[{"$ref":"#/definitions/number"}]},"toClosed":{"type":"boolean"}}},"graph":{"type":"object","required":["locations","transitions","omittedLocations","omittedTransitions"],"properties":{"locations":{"type":"array","items":{"$ref":"#/definitions/graphLocation"}},"transitions":{"type":"array","items":{"$ref":"#/definitions/graphTransition"}},"omittedLocations":{"type":"integer"},"omittedTransitions":{"type":"integer"}}},"graphLocation":{"type":"object","required":["name","line","owner","start","target","avoided","urgent","rate","invariant","hidden"],"properties":{"name":{"type":"string"},"line":{"type":"integer","minimum":1},"owner":{"enum":["controller","environment",null]},"start":{"type":"boolean"},"target":{"type":"boolean"},"avoided":{"type":"boolean"},"urgent":{"type":"boolean"},"rate":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"invariant":{"type":["string","null"]},"hidden":{"type":"integer"}}},"edges":{"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":"string"}}}},"graphTransition":{"type":"object","required":["transition","line","from","to","by","guard","cost","resets"],"properties":{"transition":{"type":["integer","null"]},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"line":{"type":"integer","minimum":1},"from":{"type":"string"},"to":{"type":"string"},"by":{"enum":["controller","environment"]},"guard":{"type":["string","null"]},"cost":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"resets":{"type":"array","items":{"type":"string"}}}},"number":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"namedValues":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"diagnostic":{"type":"object","required":["severity","code","file","line","column","message"],"properties":{"severity":{"enum":["error","warning","notice"]},"code":{"type":"string","pattern":"^[a-z][a-z0-9-]*$"},"file":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1},"message":{"type":"string"},"excerpt":{"type":"object","required":["text","column"],"properties":{"text":{"type":"string"},"column":{"type":"integer","minimum":1}}}}},"units":{"type":"object","required":[],"properties":{"time":{"enum":["ms","s","min","h","d"]},"cost":{"type":"string"}}}}};
const schema66 = {"type":"object","required":["severity","code","file","line","column","message"],"properties":{"severity":{"enum":["error","warning","notice"]},"code":{"type":"string","pattern":"^[a-z][a-z0-9-]*$"},"file":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1},"message":{"type":"string"},"excerpt":{"type":"object","required":["text","column"],"properties":{"text":{"type":"string"},"column":{"type":"integer","minimum":1}}}}};
const schema12 = {"type":"object","required":["name","spec","line","model","severity","verdict","message","constants","starts","measures","violations"],"properties":{"name":{"type":"string"},"spec":{"type":"string"},"line":{"type":"integer","minimum":1},"model":{"type":"string"},"severity":{"enum":["error","warning"]},"verdict":{"enum":["pass","fail","unknown","skipped"]},"message":{"type":"string"},"constants":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"starts":{"type":"string"},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}},"violations":{"type":"array","items":{"$ref":"#/definitions/configurations"}},"violationsComplete":{"type":"boolean"},"worst":{"allOf":[{"$ref":"#/definitions/configurations"}]},"base":{"type":"object","required":["verdict","measures"],"properties":{"verdict":{"enum":["pass","fail","unknown"]},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}}}},"change":{"type":"object","required":["old","new"],"properties":{"old":{"allOf":[{"$ref":"#/definitions/number"}]},"new":{"allOf":[{"$ref":"#/definitions/number"}]}}},"drawing":{"allOf":[{"$ref":"#/definitions/drawing"}]},"play":{"allOf":[{"$ref":"#/definitions/play"}]},"causes":{"type":"array","items":{"$ref":"#/definitions/cause"}},"limit":{"enum":["time","memory","states"]},"units":{"allOf":[{"$ref":"#/definitions/units"}]},"explored":{"type":"object","additionalProperties":false,"required":["states","zones"],"properties":{"states":{"type":"integer","minimum":0},"zones":{"type":"integer","minimum":0}}}}};
const schema14 = {"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"};
const schema65 = {"type":"object","required":[],"properties":{"time":{"enum":["ms","s","min","h","d"]},"cost":{"type":"string"}}};
const schema13 = {"type":"object","additionalProperties":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}};
const pattern0 = new RegExp("^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern1 = new RegExp("^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$", "u");

function validate12(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
for(const key0 in data){
let data0 = data[key0];
const _errs2 = errors;
const _errs3 = errors;
let valid1 = false;
const _errs4 = errors;
const _errs5 = errors;
if(errors === _errs5){
if(typeof data0 === "string"){
if(!pattern0.test(data0)){
const err0 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs4 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const _errs7 = errors;
if(typeof data0 !== "boolean"){
const err2 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs7 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const _errs9 = errors;
if(errors === _errs9){
if(typeof data0 === "string"){
if(!pattern1.test(data0)){
const err3 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},message:"must match pattern \""+"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"+"\""};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs9 === errors;
valid1 = valid1 || _valid0;
}
}
if(!valid1){
const err5 = {instancePath:instancePath+"/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/additionalProperties/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
validate12.errors = vErrors;
return false;
}
else {
errors = _errs3;
if(vErrors !== null){
if(_errs3){
vErrors.length = _errs3;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs2 === errors;
if(!valid0){
break;
}
}
}
else {
validate12.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate12.errors = vErrors;
return errors === 0;
}

const schema15 = {"type":"object","required":["quantity","relation","limit","value","lower","upper","margin"],"properties":{"quantity":{"enum":["cost","time","steps","value","regression","recurrent"]},"unit":{"enum":["%"]},"relation":{"enum":["at-most","below","at-least","above","exactly"]},"limit":{"allOf":[{"$ref":"#/definitions/number"}]},"value":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"lower":{"allOf":[{"$ref":"#/definitions/number"}]},"upper":{"allOf":[{"$ref":"#/definitions/number"}]},"margin":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]}}};

function validate14(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((((data.quantity === undefined) && (missing0 = "quantity")) || ((data.relation === undefined) && (missing0 = "relation"))) || ((data.limit === undefined) && (missing0 = "limit"))) || ((data.value === undefined) && (missing0 = "value"))) || ((data.lower === undefined) && (missing0 = "lower"))) || ((data.upper === undefined) && (missing0 = "upper"))) || ((data.margin === undefined) && (missing0 = "margin"))){
validate14.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.quantity !== undefined){
let data0 = data.quantity;
const _errs1 = errors;
if(!((((((data0 === "cost") || (data0 === "time")) || (data0 === "steps")) || (data0 === "value")) || (data0 === "regression")) || (data0 === "recurrent"))){
validate14.errors = [{instancePath:instancePath+"/quantity",schemaPath:"#/properties/quantity/enum",keyword:"enum",params:{allowedValues: schema15.properties.quantity.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.unit !== undefined){
const _errs2 = errors;
if(!(data.unit === "%")){
validate14.errors = [{instancePath:instancePath+"/unit",schemaPath:"#/properties/unit/enum",keyword:"enum",params:{allowedValues: schema15.properties.unit.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.relation !== undefined){
let data2 = data.relation;
const _errs3 = errors;
if(!(((((data2 === "at-most") || (data2 === "below")) || (data2 === "at-least")) || (data2 === "above")) || (data2 === "exactly"))){
validate14.errors = [{instancePath:instancePath+"/relation",schemaPath:"#/properties/relation/enum",keyword:"enum",params:{allowedValues: schema15.properties.relation.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.limit !== undefined){
let data3 = data.limit;
const _errs4 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(typeof data3 === "string"){
if(!pattern0.test(data3)){
validate14.errors = [{instancePath:instancePath+"/limit",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate14.errors = [{instancePath:instancePath+"/limit",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.value !== undefined){
let data4 = data.value;
const _errs8 = errors;
const _errs9 = errors;
let valid3 = false;
const _errs10 = errors;
const _errs11 = errors;
if(errors === _errs11){
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
const err0 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/value",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs10 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const _errs13 = errors;
if(data4 !== null){
const err2 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/anyOf/1/type",keyword:"type",params:{type: "null"},message:"must be null"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs13 === errors;
valid3 = valid3 || _valid0;
}
if(!valid3){
const err3 = {instancePath:instancePath+"/value",schemaPath:"#/properties/value/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate14.errors = vErrors;
return false;
}
else {
errors = _errs9;
if(vErrors !== null){
if(_errs9){
vErrors.length = _errs9;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.lower !== undefined){
let data5 = data.lower;
const _errs15 = errors;
const _errs17 = errors;
if(errors === _errs17){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
validate14.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate14.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.upper !== undefined){
let data6 = data.upper;
const _errs19 = errors;
const _errs21 = errors;
if(errors === _errs21){
if(typeof data6 === "string"){
if(!pattern0.test(data6)){
validate14.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate14.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs19 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.margin !== undefined){
let data7 = data.margin;
const _errs23 = errors;
const _errs24 = errors;
let valid9 = false;
const _errs25 = errors;
const _errs26 = errors;
if(errors === _errs26){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err4 = {instancePath:instancePath+"/margin",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/margin",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
var _valid1 = _errs25 === errors;
valid9 = valid9 || _valid1;
if(!valid9){
const _errs28 = errors;
if(data7 !== null){
const err6 = {instancePath:instancePath+"/margin",schemaPath:"#/properties/margin/anyOf/1/type",keyword:"type",params:{type: "null"},message:"must be null"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
var _valid1 = _errs28 === errors;
valid9 = valid9 || _valid1;
}
if(!valid9){
const err7 = {instancePath:instancePath+"/margin",schemaPath:"#/properties/margin/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
validate14.errors = vErrors;
return false;
}
else {
errors = _errs24;
if(vErrors !== null){
if(_errs24){
vErrors.length = _errs24;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs23 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
else {
validate14.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate14.errors = vErrors;
return errors === 0;
}

const schema21 = {"type":"object","required":["location","variables","clocks","line","column"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1}}};

function validate16(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((data.location === undefined) && (missing0 = "location")) || ((data.variables === undefined) && (missing0 = "variables"))) || ((data.clocks === undefined) && (missing0 = "clocks"))) || ((data.line === undefined) && (missing0 = "line"))) || ((data.column === undefined) && (missing0 = "column"))){
validate16.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.location !== undefined){
const _errs1 = errors;
if(typeof data.location !== "string"){
validate16.errors = [{instancePath:instancePath+"/location",schemaPath:"#/properties/location/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variables !== undefined){
const _errs3 = errors;
if(!(validate12(data.variables, {instancePath:instancePath+"/variables",parentData:data,parentDataProperty:"variables",rootData}))){
vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
errors = vErrors.length;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clocks !== undefined){
const _errs5 = errors;
if(typeof data.clocks !== "string"){
validate16.errors = [{instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data3 = data.line;
const _errs7 = errors;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
validate16.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs7){
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 < 1 || isNaN(data3)){
validate16.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.column !== undefined){
let data4 = data.column;
const _errs9 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate16.errors = [{instancePath:instancePath+"/column",schemaPath:"#/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs9){
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 1 || isNaN(data4)){
validate16.errors = [{instancePath:instancePath+"/column",schemaPath:"#/properties/column/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
else {
validate16.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate16.errors = vErrors;
return errors === 0;
}

const schema24 = {"type":"object","required":["plots","omittedStates"],"properties":{"graph":{"allOf":[{"$ref":"#/definitions/graph"}]},"strategy":{"type":"object"},"plots":{"type":"array","items":{"$ref":"#/definitions/plot"}},"isTooLarge":{"const":true},"omittedStates":{"type":"integer"}}};
const schema25 = {"type":"object","required":["locations","transitions","omittedLocations","omittedTransitions"],"properties":{"locations":{"type":"array","items":{"$ref":"#/definitions/graphLocation"}},"transitions":{"type":"array","items":{"$ref":"#/definitions/graphTransition"}},"omittedLocations":{"type":"integer"},"omittedTransitions":{"type":"integer"}}};
const schema26 = {"type":"object","required":["name","line","owner","start","target","avoided","urgent","rate","invariant","hidden"],"properties":{"name":{"type":"string"},"line":{"type":"integer","minimum":1},"owner":{"enum":["controller","environment",null]},"start":{"type":"boolean"},"target":{"type":"boolean"},"avoided":{"type":"boolean"},"urgent":{"type":"boolean"},"rate":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"invariant":{"type":["string","null"]},"hidden":{"type":"integer"}}};

function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((((((data.name === undefined) && (missing0 = "name")) || ((data.line === undefined) && (missing0 = "line"))) || ((data.owner === undefined) && (missing0 = "owner"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.target === undefined) && (missing0 = "target"))) || ((data.avoided === undefined) && (missing0 = "avoided"))) || ((data.urgent === undefined) && (missing0 = "urgent"))) || ((data.rate === undefined) && (missing0 = "rate"))) || ((data.invariant === undefined) && (missing0 = "invariant"))) || ((data.hidden === undefined) && (missing0 = "hidden"))){
validate23.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.name !== undefined){
const _errs1 = errors;
if(typeof data.name !== "string"){
validate23.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data1 = data.line;
const _errs3 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
validate23.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs3){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 < 1 || isNaN(data1)){
validate23.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.owner !== undefined){
let data2 = data.owner;
const _errs5 = errors;
if(!(((data2 === "controller") || (data2 === "environment")) || (data2 === null))){
validate23.errors = [{instancePath:instancePath+"/owner",schemaPath:"#/properties/owner/enum",keyword:"enum",params:{allowedValues: schema26.properties.owner.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
const _errs6 = errors;
if(typeof data.start !== "boolean"){
validate23.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs6 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.target !== undefined){
const _errs8 = errors;
if(typeof data.target !== "boolean"){
validate23.errors = [{instancePath:instancePath+"/target",schemaPath:"#/properties/target/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.avoided !== undefined){
const _errs10 = errors;
if(typeof data.avoided !== "boolean"){
validate23.errors = [{instancePath:instancePath+"/avoided",schemaPath:"#/properties/avoided/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.urgent !== undefined){
const _errs12 = errors;
if(typeof data.urgent !== "boolean"){
validate23.errors = [{instancePath:instancePath+"/urgent",schemaPath:"#/properties/urgent/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.rate !== undefined){
let data7 = data.rate;
const _errs14 = errors;
const _errs15 = errors;
let valid1 = false;
const _errs16 = errors;
const _errs17 = errors;
if(errors === _errs17){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err0 = {instancePath:instancePath+"/rate",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/rate",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs16 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const _errs19 = errors;
if(data7 !== null){
const err2 = {instancePath:instancePath+"/rate",schemaPath:"#/properties/rate/anyOf/1/type",keyword:"type",params:{type: "null"},message:"must be null"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs19 === errors;
valid1 = valid1 || _valid0;
}
if(!valid1){
const err3 = {instancePath:instancePath+"/rate",schemaPath:"#/properties/rate/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate23.errors = vErrors;
return false;
}
else {
errors = _errs15;
if(vErrors !== null){
if(_errs15){
vErrors.length = _errs15;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.invariant !== undefined){
let data8 = data.invariant;
const _errs21 = errors;
if((typeof data8 !== "string") && (data8 !== null)){
validate23.errors = [{instancePath:instancePath+"/invariant",schemaPath:"#/properties/invariant/type",keyword:"type",params:{type: schema26.properties.invariant.type},message:"must be string,null"}];
return false;
}
var valid0 = _errs21 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.hidden !== undefined){
let data9 = data.hidden;
const _errs23 = errors;
if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){
validate23.errors = [{instancePath:instancePath+"/hidden",schemaPath:"#/properties/hidden/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid0 = _errs23 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate23.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate23.errors = vErrors;
return errors === 0;
}

const schema28 = {"type":"object","required":["transition","line","from","to","by","guard","cost","resets"],"properties":{"transition":{"type":["integer","null"]},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"line":{"type":"integer","minimum":1},"from":{"type":"string"},"to":{"type":"string"},"by":{"enum":["controller","environment"]},"guard":{"type":["string","null"]},"cost":{"anyOf":[{"$ref":"#/definitions/number"},{"type":"null"}]},"resets":{"type":"array","items":{"type":"string"}}}};
const schema29 = {"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":"string"}}}};

function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((((data.transition === undefined) && (missing0 = "transition")) || ((data.line === undefined) && (missing0 = "line"))) || ((data.from === undefined) && (missing0 = "from"))) || ((data.to === undefined) && (missing0 = "to"))) || ((data.by === undefined) && (missing0 = "by"))) || ((data.guard === undefined) && (missing0 = "guard"))) || ((data.cost === undefined) && (missing0 = "cost"))) || ((data.resets === undefined) && (missing0 = "resets"))){
validate25.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.transition !== undefined){
let data0 = data.transition;
const _errs1 = errors;
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
validate25.errors = [{instancePath:instancePath+"/transition",schemaPath:"#/properties/transition/type",keyword:"type",params:{type: schema28.properties.transition.type},message:"must be integer,null"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.edges !== undefined){
let data1 = data.edges;
const _errs3 = errors;
const _errs4 = errors;
if(errors === _errs4){
if(Array.isArray(data1)){
var valid2 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((((data2.process === undefined) && (missing1 = "process")) || ((data2.from === undefined) && (missing1 = "from"))) || ((data2.to === undefined) && (missing1 = "to"))) || ((data2.line === undefined) && (missing1 = "line"))){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data2.process !== undefined){
const _errs8 = errors;
if(typeof data2.process !== "string"){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/process",schemaPath:"#/definitions/edges/items/properties/process/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs8 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.from !== undefined){
const _errs10 = errors;
if(typeof data2.from !== "string"){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/from",schemaPath:"#/definitions/edges/items/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.to !== undefined){
const _errs12 = errors;
if(typeof data2.to !== "string"){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/to",schemaPath:"#/definitions/edges/items/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs12 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.line !== undefined){
let data6 = data2.line;
const _errs14 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs14){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 1 || isNaN(data6)){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid3 = _errs14 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.name !== undefined){
const _errs16 = errors;
if(typeof data2.name !== "string"){
validate25.errors = [{instancePath:instancePath+"/edges/" + i0+"/name",schemaPath:"#/definitions/edges/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs16 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid2 = _errs6 === errors;
if(!valid2){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/edges",schemaPath:"#/definitions/edges/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.channel !== undefined){
const _errs18 = errors;
if(typeof data.channel !== "string"){
validate25.errors = [{instancePath:instancePath+"/channel",schemaPath:"#/properties/channel/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs18 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs20 = errors;
if(typeof data.name !== "string"){
validate25.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data10 = data.line;
const _errs22 = errors;
if(!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))){
validate25.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs22){
if((typeof data10 == "number") && (isFinite(data10))){
if(data10 < 1 || isNaN(data10)){
validate25.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs22 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.from !== undefined){
const _errs24 = errors;
if(typeof data.from !== "string"){
validate25.errors = [{instancePath:instancePath+"/from",schemaPath:"#/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs24 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.to !== undefined){
const _errs26 = errors;
if(typeof data.to !== "string"){
validate25.errors = [{instancePath:instancePath+"/to",schemaPath:"#/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs26 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.by !== undefined){
let data13 = data.by;
const _errs28 = errors;
if(!((data13 === "controller") || (data13 === "environment"))){
validate25.errors = [{instancePath:instancePath+"/by",schemaPath:"#/properties/by/enum",keyword:"enum",params:{allowedValues: schema28.properties.by.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs28 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.guard !== undefined){
let data14 = data.guard;
const _errs29 = errors;
if((typeof data14 !== "string") && (data14 !== null)){
validate25.errors = [{instancePath:instancePath+"/guard",schemaPath:"#/properties/guard/type",keyword:"type",params:{type: schema28.properties.guard.type},message:"must be string,null"}];
return false;
}
var valid0 = _errs29 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.cost !== undefined){
let data15 = data.cost;
const _errs31 = errors;
const _errs32 = errors;
let valid4 = false;
const _errs33 = errors;
const _errs34 = errors;
if(errors === _errs34){
if(typeof data15 === "string"){
if(!pattern0.test(data15)){
const err0 = {instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs33 === errors;
valid4 = valid4 || _valid0;
if(!valid4){
const _errs36 = errors;
if(data15 !== null){
const err2 = {instancePath:instancePath+"/cost",schemaPath:"#/properties/cost/anyOf/1/type",keyword:"type",params:{type: "null"},message:"must be null"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs36 === errors;
valid4 = valid4 || _valid0;
}
if(!valid4){
const err3 = {instancePath:instancePath+"/cost",schemaPath:"#/properties/cost/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
validate25.errors = vErrors;
return false;
}
else {
errors = _errs32;
if(vErrors !== null){
if(_errs32){
vErrors.length = _errs32;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs31 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.resets !== undefined){
let data16 = data.resets;
const _errs38 = errors;
if(errors === _errs38){
if(Array.isArray(data16)){
var valid6 = true;
const len1 = data16.length;
for(let i1=0; i1<len1; i1++){
const _errs40 = errors;
if(typeof data16[i1] !== "string"){
validate25.errors = [{instancePath:instancePath+"/resets/" + i1,schemaPath:"#/properties/resets/items/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid6 = _errs40 === errors;
if(!valid6){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/resets",schemaPath:"#/properties/resets/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs38 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate25.errors = vErrors;
return errors === 0;
}


function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((data.locations === undefined) && (missing0 = "locations")) || ((data.transitions === undefined) && (missing0 = "transitions"))) || ((data.omittedLocations === undefined) && (missing0 = "omittedLocations"))) || ((data.omittedTransitions === undefined) && (missing0 = "omittedTransitions"))){
validate22.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.locations !== undefined){
let data0 = data.locations;
const _errs1 = errors;
if(errors === _errs1){
if(Array.isArray(data0)){
var valid1 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
const _errs3 = errors;
if(!(validate23(data0[i0], {instancePath:instancePath+"/locations/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
var valid1 = _errs3 === errors;
if(!valid1){
break;
}
}
}
else {
validate22.errors = [{instancePath:instancePath+"/locations",schemaPath:"#/properties/locations/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.transitions !== undefined){
let data2 = data.transitions;
const _errs4 = errors;
if(errors === _errs4){
if(Array.isArray(data2)){
var valid2 = true;
const len1 = data2.length;
for(let i1=0; i1<len1; i1++){
const _errs6 = errors;
if(!(validate25(data2[i1], {instancePath:instancePath+"/transitions/" + i1,parentData:data2,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid2 = _errs6 === errors;
if(!valid2){
break;
}
}
}
else {
validate22.errors = [{instancePath:instancePath+"/transitions",schemaPath:"#/properties/transitions/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.omittedLocations !== undefined){
let data4 = data.omittedLocations;
const _errs7 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate22.errors = [{instancePath:instancePath+"/omittedLocations",schemaPath:"#/properties/omittedLocations/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.omittedTransitions !== undefined){
let data5 = data.omittedTransitions;
const _errs9 = errors;
if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){
validate22.errors = [{instancePath:instancePath+"/omittedTransitions",schemaPath:"#/properties/omittedTransitions/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate22.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate22.errors = vErrors;
return errors === 0;
}

const schema31 = {"type":"object","required":["location","variables","clock","quantity","relation","limit","curve","starts","violations"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clock":{"type":"string"},"quantity":{"enum":["cost","time","steps","value","regression","reachable"]},"relation":{"enum":["at-most","below","at-least","above","exactly"]},"limit":{"allOf":[{"$ref":"#/definitions/number"}]},"curve":{"allOf":[{"$ref":"#/definitions/curve"}]},"base":{"allOf":[{"$ref":"#/definitions/curve"}]},"starts":{"type":"array","items":{"$ref":"#/definitions/interval"}},"violations":{"type":"array","items":{"$ref":"#/definitions/interval"}}}};
const schema33 = {"type":"object","required":["pieces"],"properties":{"pieces":{"type":"array","items":{"$ref":"#/definitions/piece"}},"thinnedFrom":{"type":"integer"}}};
const schema34 = {"type":"object","required":["from","fromClosed","to","toClosed","slope","offset","attained"],"properties":{"from":{"allOf":[{"$ref":"#/definitions/number"}]},"fromClosed":{"type":"boolean"},"to":{"allOf":[{"$ref":"#/definitions/number"}]},"toClosed":{"type":"boolean"},"slope":{"allOf":[{"$ref":"#/definitions/number"}]},"offset":{"allOf":[{"$ref":"#/definitions/number"}]},"attained":{"type":"boolean"}}};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((((data.from === undefined) && (missing0 = "from")) || ((data.fromClosed === undefined) && (missing0 = "fromClosed"))) || ((data.to === undefined) && (missing0 = "to"))) || ((data.toClosed === undefined) && (missing0 = "toClosed"))) || ((data.slope === undefined) && (missing0 = "slope"))) || ((data.offset === undefined) && (missing0 = "offset"))) || ((data.attained === undefined) && (missing0 = "attained"))){
validate31.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.from !== undefined){
let data0 = data.from;
const _errs1 = errors;
const _errs3 = errors;
if(errors === _errs3){
if(typeof data0 === "string"){
if(!pattern0.test(data0)){
validate31.errors = [{instancePath:instancePath+"/from",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate31.errors = [{instancePath:instancePath+"/from",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.fromClosed !== undefined){
const _errs5 = errors;
if(typeof data.fromClosed !== "boolean"){
validate31.errors = [{instancePath:instancePath+"/fromClosed",schemaPath:"#/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.to !== undefined){
let data2 = data.to;
const _errs7 = errors;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data2 === "string"){
if(!pattern0.test(data2)){
validate31.errors = [{instancePath:instancePath+"/to",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate31.errors = [{instancePath:instancePath+"/to",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.toClosed !== undefined){
const _errs11 = errors;
if(typeof data.toClosed !== "boolean"){
validate31.errors = [{instancePath:instancePath+"/toClosed",schemaPath:"#/properties/toClosed/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.slope !== undefined){
let data4 = data.slope;
const _errs13 = errors;
const _errs15 = errors;
if(errors === _errs15){
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
validate31.errors = [{instancePath:instancePath+"/slope",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate31.errors = [{instancePath:instancePath+"/slope",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.offset !== undefined){
let data5 = data.offset;
const _errs17 = errors;
const _errs19 = errors;
if(errors === _errs19){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
validate31.errors = [{instancePath:instancePath+"/offset",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate31.errors = [{instancePath:instancePath+"/offset",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.attained !== undefined){
const _errs21 = errors;
if(typeof data.attained !== "boolean"){
validate31.errors = [{instancePath:instancePath+"/attained",schemaPath:"#/properties/attained/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs21 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
else {
validate31.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate31.errors = vErrors;
return errors === 0;
}


function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.pieces === undefined) && (missing0 = "pieces")){
validate30.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.pieces !== undefined){
let data0 = data.pieces;
const _errs1 = errors;
if(errors === _errs1){
if(Array.isArray(data0)){
var valid1 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
const _errs3 = errors;
if(!(validate31(data0[i0], {instancePath:instancePath+"/pieces/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate31.errors : vErrors.concat(validate31.errors);
errors = vErrors.length;
}
var valid1 = _errs3 === errors;
if(!valid1){
break;
}
}
}
else {
validate30.errors = [{instancePath:instancePath+"/pieces",schemaPath:"#/properties/pieces/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.thinnedFrom !== undefined){
let data2 = data.thinnedFrom;
const _errs4 = errors;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
validate30.errors = [{instancePath:instancePath+"/thinnedFrom",schemaPath:"#/properties/thinnedFrom/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate30.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate30.errors = vErrors;
return errors === 0;
}

const schema39 = {"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"allOf":[{"$ref":"#/definitions/number"}]},"fromClosed":{"type":"boolean"},"to":{"allOf":[{"$ref":"#/definitions/number"}]},"toClosed":{"type":"boolean"}}};

function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((data.from === undefined) && (missing0 = "from")) || ((data.fromClosed === undefined) && (missing0 = "fromClosed"))) || ((data.to === undefined) && (missing0 = "to"))) || ((data.toClosed === undefined) && (missing0 = "toClosed"))){
validate35.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.from !== undefined){
let data0 = data.from;
const _errs1 = errors;
const _errs3 = errors;
if(errors === _errs3){
if(typeof data0 === "string"){
if(!pattern0.test(data0)){
validate35.errors = [{instancePath:instancePath+"/from",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate35.errors = [{instancePath:instancePath+"/from",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.fromClosed !== undefined){
const _errs5 = errors;
if(typeof data.fromClosed !== "boolean"){
validate35.errors = [{instancePath:instancePath+"/fromClosed",schemaPath:"#/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.to !== undefined){
let data2 = data.to;
const _errs7 = errors;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data2 === "string"){
if(!pattern0.test(data2)){
validate35.errors = [{instancePath:instancePath+"/to",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate35.errors = [{instancePath:instancePath+"/to",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.toClosed !== undefined){
const _errs11 = errors;
if(typeof data.toClosed !== "boolean"){
validate35.errors = [{instancePath:instancePath+"/toClosed",schemaPath:"#/properties/toClosed/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate35.errors = vErrors;
return errors === 0;
}


function validate28(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((((((data.location === undefined) && (missing0 = "location")) || ((data.variables === undefined) && (missing0 = "variables"))) || ((data.clock === undefined) && (missing0 = "clock"))) || ((data.quantity === undefined) && (missing0 = "quantity"))) || ((data.relation === undefined) && (missing0 = "relation"))) || ((data.limit === undefined) && (missing0 = "limit"))) || ((data.curve === undefined) && (missing0 = "curve"))) || ((data.starts === undefined) && (missing0 = "starts"))) || ((data.violations === undefined) && (missing0 = "violations"))){
validate28.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.location !== undefined){
const _errs1 = errors;
if(typeof data.location !== "string"){
validate28.errors = [{instancePath:instancePath+"/location",schemaPath:"#/properties/location/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variables !== undefined){
const _errs3 = errors;
if(!(validate12(data.variables, {instancePath:instancePath+"/variables",parentData:data,parentDataProperty:"variables",rootData}))){
vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
errors = vErrors.length;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clock !== undefined){
const _errs5 = errors;
if(typeof data.clock !== "string"){
validate28.errors = [{instancePath:instancePath+"/clock",schemaPath:"#/properties/clock/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.quantity !== undefined){
let data3 = data.quantity;
const _errs7 = errors;
if(!((((((data3 === "cost") || (data3 === "time")) || (data3 === "steps")) || (data3 === "value")) || (data3 === "regression")) || (data3 === "reachable"))){
validate28.errors = [{instancePath:instancePath+"/quantity",schemaPath:"#/properties/quantity/enum",keyword:"enum",params:{allowedValues: schema31.properties.quantity.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.relation !== undefined){
let data4 = data.relation;
const _errs8 = errors;
if(!(((((data4 === "at-most") || (data4 === "below")) || (data4 === "at-least")) || (data4 === "above")) || (data4 === "exactly"))){
validate28.errors = [{instancePath:instancePath+"/relation",schemaPath:"#/properties/relation/enum",keyword:"enum",params:{allowedValues: schema31.properties.relation.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.limit !== undefined){
let data5 = data.limit;
const _errs9 = errors;
const _errs11 = errors;
if(errors === _errs11){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
validate28.errors = [{instancePath:instancePath+"/limit",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate28.errors = [{instancePath:instancePath+"/limit",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.curve !== undefined){
const _errs13 = errors;
if(!(validate30(data.curve, {instancePath:instancePath+"/curve",parentData:data,parentDataProperty:"curve",rootData}))){
vErrors = vErrors === null ? validate30.errors : vErrors.concat(validate30.errors);
errors = vErrors.length;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.base !== undefined){
const _errs15 = errors;
if(!(validate30(data.base, {instancePath:instancePath+"/base",parentData:data,parentDataProperty:"base",rootData}))){
vErrors = vErrors === null ? validate30.errors : vErrors.concat(validate30.errors);
errors = vErrors.length;
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.starts !== undefined){
let data8 = data.starts;
const _errs17 = errors;
if(errors === _errs17){
if(Array.isArray(data8)){
var valid6 = true;
const len0 = data8.length;
for(let i0=0; i0<len0; i0++){
const _errs19 = errors;
if(!(validate35(data8[i0], {instancePath:instancePath+"/starts/" + i0,parentData:data8,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate35.errors : vErrors.concat(validate35.errors);
errors = vErrors.length;
}
var valid6 = _errs19 === errors;
if(!valid6){
break;
}
}
}
else {
validate28.errors = [{instancePath:instancePath+"/starts",schemaPath:"#/properties/starts/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.violations !== undefined){
let data10 = data.violations;
const _errs20 = errors;
if(errors === _errs20){
if(Array.isArray(data10)){
var valid7 = true;
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
const _errs22 = errors;
if(!(validate35(data10[i1], {instancePath:instancePath+"/violations/" + i1,parentData:data10,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate35.errors : vErrors.concat(validate35.errors);
errors = vErrors.length;
}
var valid7 = _errs22 === errors;
if(!valid7){
break;
}
}
}
else {
validate28.errors = [{instancePath:instancePath+"/violations",schemaPath:"#/properties/violations/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate28.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate28.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.plots === undefined) && (missing0 = "plots")) || ((data.omittedStates === undefined) && (missing0 = "omittedStates"))){
validate21.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.graph !== undefined){
const _errs1 = errors;
if(!(validate22(data.graph, {instancePath:instancePath+"/graph",parentData:data,parentDataProperty:"graph",rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.strategy !== undefined){
let data1 = data.strategy;
const _errs3 = errors;
if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){
validate21.errors = [{instancePath:instancePath+"/strategy",schemaPath:"#/properties/strategy/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.plots !== undefined){
let data2 = data.plots;
const _errs5 = errors;
if(errors === _errs5){
if(Array.isArray(data2)){
var valid2 = true;
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
const _errs7 = errors;
if(!(validate28(data2[i0], {instancePath:instancePath+"/plots/" + i0,parentData:data2,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate28.errors : vErrors.concat(validate28.errors);
errors = vErrors.length;
}
var valid2 = _errs7 === errors;
if(!valid2){
break;
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/plots",schemaPath:"#/properties/plots/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.isTooLarge !== undefined){
const _errs8 = errors;
if(true !== data.isTooLarge){
validate21.errors = [{instancePath:instancePath+"/isTooLarge",schemaPath:"#/properties/isTooLarge/const",keyword:"const",params:{allowedValue: true},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.omittedStates !== undefined){
let data5 = data.omittedStates;
const _errs9 = errors;
if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){
validate21.errors = [{instancePath:instancePath+"/omittedStates",schemaPath:"#/properties/omittedStates/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
else {
validate21.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate21.errors = vErrors;
return errors === 0;
}

const schema42 = {"type":"object","required":["steps","end","last","avoided","time","cost","byLocation","byTransition"],"properties":{"steps":{"type":"array","items":{"$ref":"#/definitions/step"}},"end":{"enum":["target","stuck","loop","truncated","idle"]},"shows":{"enum":["forbidden","sought","unsafe","run"]},"loopFrom":{"type":"integer","minimum":0},"arrivals":{"type":"array","items":{"type":"integer","minimum":0}},"last":{"type":"object","required":["location","variables","clocks","line"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"object","additionalProperties":{"$ref":"#/definitions/number"}},"line":{"type":"integer","minimum":1}}},"unforced":{"type":"object","required":["line"],"properties":{"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"line":{"type":"integer"},"cancelledBy":{"allOf":[{"$ref":"#/definitions/edges/items"}]}}},"avoided":{"type":"boolean"},"time":{"allOf":[{"$ref":"#/definitions/number"}]},"finalCost":{"allOf":[{"$ref":"#/definitions/number"}]},"cost":{"allOf":[{"$ref":"#/definitions/number"}]},"byLocation":{"type":"array","items":{"$ref":"#/definitions/locationShare"}},"byTransition":{"type":"array","items":{"$ref":"#/definitions/transitionShare"}},"wait":{"allOf":[{"$ref":"#/definitions/number"}]}}};
const schema52 = {"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":"string"}}};
const schema43 = {"type":"object","required":["location","variables","clocks","delay","transition","to","line","by","waitCost","transitionCost","total"],"properties":{"location":{"type":"string"},"variables":{"allOf":[{"$ref":"#/definitions/namedValues"}]},"clocks":{"type":"object","additionalProperties":{"$ref":"#/definitions/number"}},"delay":{"allOf":[{"$ref":"#/definitions/number"}]},"transition":{"type":["integer","null"],"minimum":0},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"waitCost":{"allOf":[{"$ref":"#/definitions/number"}]},"transitionCost":{"allOf":[{"$ref":"#/definitions/number"}]},"total":{"allOf":[{"$ref":"#/definitions/number"}]}}};

function validate41(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((((((((data.location === undefined) && (missing0 = "location")) || ((data.variables === undefined) && (missing0 = "variables"))) || ((data.clocks === undefined) && (missing0 = "clocks"))) || ((data.delay === undefined) && (missing0 = "delay"))) || ((data.transition === undefined) && (missing0 = "transition"))) || ((data.to === undefined) && (missing0 = "to"))) || ((data.line === undefined) && (missing0 = "line"))) || ((data.by === undefined) && (missing0 = "by"))) || ((data.waitCost === undefined) && (missing0 = "waitCost"))) || ((data.transitionCost === undefined) && (missing0 = "transitionCost"))) || ((data.total === undefined) && (missing0 = "total"))){
validate41.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.location !== undefined){
const _errs1 = errors;
if(typeof data.location !== "string"){
validate41.errors = [{instancePath:instancePath+"/location",schemaPath:"#/properties/location/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variables !== undefined){
const _errs3 = errors;
if(!(validate12(data.variables, {instancePath:instancePath+"/variables",parentData:data,parentDataProperty:"variables",rootData}))){
vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
errors = vErrors.length;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clocks !== undefined){
let data2 = data.clocks;
const _errs5 = errors;
if(errors === _errs5){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
for(const key0 in data2){
let data3 = data2[key0];
const _errs8 = errors;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern0.test(data3)){
validate41.errors = [{instancePath:instancePath+"/clocks/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate41.errors = [{instancePath:instancePath+"/clocks/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid2 = _errs8 === errors;
if(!valid2){
break;
}
}
}
else {
validate41.errors = [{instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.delay !== undefined){
let data4 = data.delay;
const _errs11 = errors;
const _errs13 = errors;
if(errors === _errs13){
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
validate41.errors = [{instancePath:instancePath+"/delay",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate41.errors = [{instancePath:instancePath+"/delay",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.transition !== undefined){
let data5 = data.transition;
const _errs15 = errors;
if((!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))) && (data5 !== null)){
validate41.errors = [{instancePath:instancePath+"/transition",schemaPath:"#/properties/transition/type",keyword:"type",params:{type: schema43.properties.transition.type},message:"must be integer,null"}];
return false;
}
if(errors === _errs15){
if((typeof data5 == "number") && (isFinite(data5))){
if(data5 < 0 || isNaN(data5)){
validate41.errors = [{instancePath:instancePath+"/transition",schemaPath:"#/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.edges !== undefined){
let data6 = data.edges;
const _errs17 = errors;
const _errs18 = errors;
if(errors === _errs18){
if(Array.isArray(data6)){
var valid7 = true;
const len0 = data6.length;
for(let i0=0; i0<len0; i0++){
let data7 = data6[i0];
const _errs20 = errors;
if(errors === _errs20){
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
let missing1;
if(((((data7.process === undefined) && (missing1 = "process")) || ((data7.from === undefined) && (missing1 = "from"))) || ((data7.to === undefined) && (missing1 = "to"))) || ((data7.line === undefined) && (missing1 = "line"))){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data7.process !== undefined){
const _errs22 = errors;
if(typeof data7.process !== "string"){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/process",schemaPath:"#/definitions/edges/items/properties/process/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid8 = _errs22 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data7.from !== undefined){
const _errs24 = errors;
if(typeof data7.from !== "string"){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/from",schemaPath:"#/definitions/edges/items/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid8 = _errs24 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data7.to !== undefined){
const _errs26 = errors;
if(typeof data7.to !== "string"){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/to",schemaPath:"#/definitions/edges/items/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid8 = _errs26 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data7.line !== undefined){
let data11 = data7.line;
const _errs28 = errors;
if(!(((typeof data11 == "number") && (!(data11 % 1) && !isNaN(data11))) && (isFinite(data11)))){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs28){
if((typeof data11 == "number") && (isFinite(data11))){
if(data11 < 1 || isNaN(data11)){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid8 = _errs28 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data7.name !== undefined){
const _errs30 = errors;
if(typeof data7.name !== "string"){
validate41.errors = [{instancePath:instancePath+"/edges/" + i0+"/name",schemaPath:"#/definitions/edges/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid8 = _errs30 === errors;
}
else {
var valid8 = true;
}
}
}
}
}
}
}
else {
validate41.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid7 = _errs20 === errors;
if(!valid7){
break;
}
}
}
else {
validate41.errors = [{instancePath:instancePath+"/edges",schemaPath:"#/definitions/edges/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.channel !== undefined){
const _errs32 = errors;
if(typeof data.channel !== "string"){
validate41.errors = [{instancePath:instancePath+"/channel",schemaPath:"#/properties/channel/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs32 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs34 = errors;
if(typeof data.name !== "string"){
validate41.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs34 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.to !== undefined){
const _errs36 = errors;
if(typeof data.to !== "string"){
validate41.errors = [{instancePath:instancePath+"/to",schemaPath:"#/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs36 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data16 = data.line;
const _errs38 = errors;
if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){
validate41.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs38){
if((typeof data16 == "number") && (isFinite(data16))){
if(data16 < 1 || isNaN(data16)){
validate41.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs38 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.by !== undefined){
let data17 = data.by;
const _errs40 = errors;
if(!((data17 === "controller") || (data17 === "environment"))){
validate41.errors = [{instancePath:instancePath+"/by",schemaPath:"#/properties/by/enum",keyword:"enum",params:{allowedValues: schema43.properties.by.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs40 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.waitCost !== undefined){
let data18 = data.waitCost;
const _errs41 = errors;
const _errs43 = errors;
if(errors === _errs43){
if(typeof data18 === "string"){
if(!pattern0.test(data18)){
validate41.errors = [{instancePath:instancePath+"/waitCost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate41.errors = [{instancePath:instancePath+"/waitCost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs41 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.transitionCost !== undefined){
let data19 = data.transitionCost;
const _errs45 = errors;
const _errs47 = errors;
if(errors === _errs47){
if(typeof data19 === "string"){
if(!pattern0.test(data19)){
validate41.errors = [{instancePath:instancePath+"/transitionCost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate41.errors = [{instancePath:instancePath+"/transitionCost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs45 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.total !== undefined){
let data20 = data.total;
const _errs49 = errors;
const _errs51 = errors;
if(errors === _errs51){
if(typeof data20 === "string"){
if(!pattern0.test(data20)){
validate41.errors = [{instancePath:instancePath+"/total",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate41.errors = [{instancePath:instancePath+"/total",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs49 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate41.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate41.errors = vErrors;
return errors === 0;
}

const schema56 = {"type":"object","required":["location","line","time","cost"],"properties":{"lines":{"type":"array","items":{"type":"integer","minimum":1}},"location":{"type":"string"},"line":{"type":"integer","minimum":1},"time":{"allOf":[{"$ref":"#/definitions/number"}]},"cost":{"allOf":[{"$ref":"#/definitions/number"}]}}};

function validate45(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((data.location === undefined) && (missing0 = "location")) || ((data.line === undefined) && (missing0 = "line"))) || ((data.time === undefined) && (missing0 = "time"))) || ((data.cost === undefined) && (missing0 = "cost"))){
validate45.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.lines !== undefined){
let data0 = data.lines;
const _errs1 = errors;
if(errors === _errs1){
if(Array.isArray(data0)){
var valid1 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
const _errs3 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
validate45.errors = [{instancePath:instancePath+"/lines/" + i0,schemaPath:"#/properties/lines/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs3){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 < 1 || isNaN(data1)){
validate45.errors = [{instancePath:instancePath+"/lines/" + i0,schemaPath:"#/properties/lines/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid1 = _errs3 === errors;
if(!valid1){
break;
}
}
}
else {
validate45.errors = [{instancePath:instancePath+"/lines",schemaPath:"#/properties/lines/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.location !== undefined){
const _errs5 = errors;
if(typeof data.location !== "string"){
validate45.errors = [{instancePath:instancePath+"/location",schemaPath:"#/properties/location/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data3 = data.line;
const _errs7 = errors;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
validate45.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs7){
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 < 1 || isNaN(data3)){
validate45.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.time !== undefined){
let data4 = data.time;
const _errs9 = errors;
const _errs11 = errors;
if(errors === _errs11){
if(typeof data4 === "string"){
if(!pattern0.test(data4)){
validate45.errors = [{instancePath:instancePath+"/time",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate45.errors = [{instancePath:instancePath+"/time",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.cost !== undefined){
let data5 = data.cost;
const _errs13 = errors;
const _errs15 = errors;
if(errors === _errs15){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
validate45.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate45.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
else {
validate45.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate45.errors = vErrors;
return errors === 0;
}

const schema59 = {"type":"object","required":["from","transition","to","line","count","cost"],"properties":{"from":{"type":"string"},"transition":{"type":["integer","null"],"minimum":0},"edges":{"$ref":"#/definitions/edges"},"channel":{"type":"string"},"name":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"count":{"type":"integer","minimum":1},"cost":{"allOf":[{"$ref":"#/definitions/number"}]}}};

function validate47(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.from === undefined) && (missing0 = "from")) || ((data.transition === undefined) && (missing0 = "transition"))) || ((data.to === undefined) && (missing0 = "to"))) || ((data.line === undefined) && (missing0 = "line"))) || ((data.count === undefined) && (missing0 = "count"))) || ((data.cost === undefined) && (missing0 = "cost"))){
validate47.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.from !== undefined){
const _errs1 = errors;
if(typeof data.from !== "string"){
validate47.errors = [{instancePath:instancePath+"/from",schemaPath:"#/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.transition !== undefined){
let data1 = data.transition;
const _errs3 = errors;
if((!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))) && (data1 !== null)){
validate47.errors = [{instancePath:instancePath+"/transition",schemaPath:"#/properties/transition/type",keyword:"type",params:{type: schema59.properties.transition.type},message:"must be integer,null"}];
return false;
}
if(errors === _errs3){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 < 0 || isNaN(data1)){
validate47.errors = [{instancePath:instancePath+"/transition",schemaPath:"#/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.edges !== undefined){
let data2 = data.edges;
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(Array.isArray(data2)){
var valid2 = true;
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
const _errs8 = errors;
if(errors === _errs8){
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
let missing1;
if(((((data3.process === undefined) && (missing1 = "process")) || ((data3.from === undefined) && (missing1 = "from"))) || ((data3.to === undefined) && (missing1 = "to"))) || ((data3.line === undefined) && (missing1 = "line"))){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data3.process !== undefined){
const _errs10 = errors;
if(typeof data3.process !== "string"){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/process",schemaPath:"#/definitions/edges/items/properties/process/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data3.from !== undefined){
const _errs12 = errors;
if(typeof data3.from !== "string"){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/from",schemaPath:"#/definitions/edges/items/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs12 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data3.to !== undefined){
const _errs14 = errors;
if(typeof data3.to !== "string"){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/to",schemaPath:"#/definitions/edges/items/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs14 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data3.line !== undefined){
let data7 = data3.line;
const _errs16 = errors;
if(!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs16){
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 < 1 || isNaN(data7)){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/line",schemaPath:"#/definitions/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid3 = _errs16 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data3.name !== undefined){
const _errs18 = errors;
if(typeof data3.name !== "string"){
validate47.errors = [{instancePath:instancePath+"/edges/" + i0+"/name",schemaPath:"#/definitions/edges/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs18 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
}
else {
validate47.errors = [{instancePath:instancePath+"/edges/" + i0,schemaPath:"#/definitions/edges/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid2 = _errs8 === errors;
if(!valid2){
break;
}
}
}
else {
validate47.errors = [{instancePath:instancePath+"/edges",schemaPath:"#/definitions/edges/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.channel !== undefined){
const _errs20 = errors;
if(typeof data.channel !== "string"){
validate47.errors = [{instancePath:instancePath+"/channel",schemaPath:"#/properties/channel/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs22 = errors;
if(typeof data.name !== "string"){
validate47.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs22 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.to !== undefined){
const _errs24 = errors;
if(typeof data.to !== "string"){
validate47.errors = [{instancePath:instancePath+"/to",schemaPath:"#/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs24 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data12 = data.line;
const _errs26 = errors;
if(!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))){
validate47.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs26){
if((typeof data12 == "number") && (isFinite(data12))){
if(data12 < 1 || isNaN(data12)){
validate47.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs26 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.count !== undefined){
let data13 = data.count;
const _errs28 = errors;
if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){
validate47.errors = [{instancePath:instancePath+"/count",schemaPath:"#/properties/count/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs28){
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 < 1 || isNaN(data13)){
validate47.errors = [{instancePath:instancePath+"/count",schemaPath:"#/properties/count/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs28 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.cost !== undefined){
let data14 = data.cost;
const _errs30 = errors;
const _errs32 = errors;
if(errors === _errs32){
if(typeof data14 === "string"){
if(!pattern0.test(data14)){
validate47.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate47.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs30 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
else {
validate47.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate47.errors = vErrors;
return errors === 0;
}


function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((((data.steps === undefined) && (missing0 = "steps")) || ((data.end === undefined) && (missing0 = "end"))) || ((data.last === undefined) && (missing0 = "last"))) || ((data.avoided === undefined) && (missing0 = "avoided"))) || ((data.time === undefined) && (missing0 = "time"))) || ((data.cost === undefined) && (missing0 = "cost"))) || ((data.byLocation === undefined) && (missing0 = "byLocation"))) || ((data.byTransition === undefined) && (missing0 = "byTransition"))){
validate40.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.steps !== undefined){
let data0 = data.steps;
const _errs1 = errors;
if(errors === _errs1){
if(Array.isArray(data0)){
var valid1 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
const _errs3 = errors;
if(!(validate41(data0[i0], {instancePath:instancePath+"/steps/" + i0,parentData:data0,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate41.errors : vErrors.concat(validate41.errors);
errors = vErrors.length;
}
var valid1 = _errs3 === errors;
if(!valid1){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.end !== undefined){
let data2 = data.end;
const _errs4 = errors;
if(!(((((data2 === "target") || (data2 === "stuck")) || (data2 === "loop")) || (data2 === "truncated")) || (data2 === "idle"))){
validate40.errors = [{instancePath:instancePath+"/end",schemaPath:"#/properties/end/enum",keyword:"enum",params:{allowedValues: schema42.properties.end.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.shows !== undefined){
let data3 = data.shows;
const _errs5 = errors;
if(!((((data3 === "forbidden") || (data3 === "sought")) || (data3 === "unsafe")) || (data3 === "run"))){
validate40.errors = [{instancePath:instancePath+"/shows",schemaPath:"#/properties/shows/enum",keyword:"enum",params:{allowedValues: schema42.properties.shows.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.loopFrom !== undefined){
let data4 = data.loopFrom;
const _errs6 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate40.errors = [{instancePath:instancePath+"/loopFrom",schemaPath:"#/properties/loopFrom/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs6){
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 0 || isNaN(data4)){
validate40.errors = [{instancePath:instancePath+"/loopFrom",schemaPath:"#/properties/loopFrom/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid0 = _errs6 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.arrivals !== undefined){
let data5 = data.arrivals;
const _errs8 = errors;
if(errors === _errs8){
if(Array.isArray(data5)){
var valid2 = true;
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
let data6 = data5[i1];
const _errs10 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate40.errors = [{instancePath:instancePath+"/arrivals/" + i1,schemaPath:"#/properties/arrivals/items/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs10){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 0 || isNaN(data6)){
validate40.errors = [{instancePath:instancePath+"/arrivals/" + i1,schemaPath:"#/properties/arrivals/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid2 = _errs10 === errors;
if(!valid2){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/arrivals",schemaPath:"#/properties/arrivals/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.last !== undefined){
let data7 = data.last;
const _errs12 = errors;
if(errors === _errs12){
if(data7 && typeof data7 == "object" && !Array.isArray(data7)){
let missing1;
if(((((data7.location === undefined) && (missing1 = "location")) || ((data7.variables === undefined) && (missing1 = "variables"))) || ((data7.clocks === undefined) && (missing1 = "clocks"))) || ((data7.line === undefined) && (missing1 = "line"))){
validate40.errors = [{instancePath:instancePath+"/last",schemaPath:"#/properties/last/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data7.location !== undefined){
const _errs14 = errors;
if(typeof data7.location !== "string"){
validate40.errors = [{instancePath:instancePath+"/last/location",schemaPath:"#/properties/last/properties/location/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs14 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data7.variables !== undefined){
const _errs16 = errors;
if(!(validate12(data7.variables, {instancePath:instancePath+"/last/variables",parentData:data7,parentDataProperty:"variables",rootData}))){
vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
errors = vErrors.length;
}
var valid3 = _errs16 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data7.clocks !== undefined){
let data10 = data7.clocks;
const _errs18 = errors;
if(errors === _errs18){
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
for(const key0 in data10){
let data11 = data10[key0];
const _errs21 = errors;
const _errs22 = errors;
if(errors === _errs22){
if(typeof data11 === "string"){
if(!pattern0.test(data11)){
validate40.errors = [{instancePath:instancePath+"/last/clocks/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate40.errors = [{instancePath:instancePath+"/last/clocks/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid5 = _errs21 === errors;
if(!valid5){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/last/clocks",schemaPath:"#/properties/last/properties/clocks/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid3 = _errs18 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data7.line !== undefined){
let data12 = data7.line;
const _errs24 = errors;
if(!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))){
validate40.errors = [{instancePath:instancePath+"/last/line",schemaPath:"#/properties/last/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs24){
if((typeof data12 == "number") && (isFinite(data12))){
if(data12 < 1 || isNaN(data12)){
validate40.errors = [{instancePath:instancePath+"/last/line",schemaPath:"#/properties/last/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid3 = _errs24 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/last",schemaPath:"#/properties/last/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.unforced !== undefined){
let data13 = data.unforced;
const _errs26 = errors;
if(errors === _errs26){
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
let missing2;
if((data13.line === undefined) && (missing2 = "line")){
validate40.errors = [{instancePath:instancePath+"/unforced",schemaPath:"#/properties/unforced/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
if(data13.edges !== undefined){
let data14 = data13.edges;
const _errs28 = errors;
const _errs29 = errors;
if(errors === _errs29){
if(Array.isArray(data14)){
var valid9 = true;
const len2 = data14.length;
for(let i2=0; i2<len2; i2++){
let data15 = data14[i2];
const _errs31 = errors;
if(errors === _errs31){
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
let missing3;
if(((((data15.process === undefined) && (missing3 = "process")) || ((data15.from === undefined) && (missing3 = "from"))) || ((data15.to === undefined) && (missing3 = "to"))) || ((data15.line === undefined) && (missing3 = "line"))){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2,schemaPath:"#/definitions/edges/items/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];
return false;
}
else {
if(data15.process !== undefined){
const _errs33 = errors;
if(typeof data15.process !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/process",schemaPath:"#/definitions/edges/items/properties/process/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid10 = _errs33 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data15.from !== undefined){
const _errs35 = errors;
if(typeof data15.from !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/from",schemaPath:"#/definitions/edges/items/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid10 = _errs35 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data15.to !== undefined){
const _errs37 = errors;
if(typeof data15.to !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/to",schemaPath:"#/definitions/edges/items/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid10 = _errs37 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data15.line !== undefined){
let data19 = data15.line;
const _errs39 = errors;
if(!(((typeof data19 == "number") && (!(data19 % 1) && !isNaN(data19))) && (isFinite(data19)))){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/line",schemaPath:"#/definitions/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs39){
if((typeof data19 == "number") && (isFinite(data19))){
if(data19 < 1 || isNaN(data19)){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/line",schemaPath:"#/definitions/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid10 = _errs39 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data15.name !== undefined){
const _errs41 = errors;
if(typeof data15.name !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2+"/name",schemaPath:"#/definitions/edges/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid10 = _errs41 === errors;
}
else {
var valid10 = true;
}
}
}
}
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/unforced/edges/" + i2,schemaPath:"#/definitions/edges/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid9 = _errs31 === errors;
if(!valid9){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/unforced/edges",schemaPath:"#/definitions/edges/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid7 = _errs28 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data13.channel !== undefined){
const _errs43 = errors;
if(typeof data13.channel !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/channel",schemaPath:"#/properties/unforced/properties/channel/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid7 = _errs43 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data13.line !== undefined){
let data22 = data13.line;
const _errs45 = errors;
if(!(((typeof data22 == "number") && (!(data22 % 1) && !isNaN(data22))) && (isFinite(data22)))){
validate40.errors = [{instancePath:instancePath+"/unforced/line",schemaPath:"#/properties/unforced/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
var valid7 = _errs45 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data13.cancelledBy !== undefined){
let data23 = data13.cancelledBy;
const _errs47 = errors;
const _errs49 = errors;
if(errors === _errs49){
if(data23 && typeof data23 == "object" && !Array.isArray(data23)){
let missing4;
if(((((data23.process === undefined) && (missing4 = "process")) || ((data23.from === undefined) && (missing4 = "from"))) || ((data23.to === undefined) && (missing4 = "to"))) || ((data23.line === undefined) && (missing4 = "line"))){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy",schemaPath:"#/definitions/edges/items/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];
return false;
}
else {
if(data23.process !== undefined){
const _errs51 = errors;
if(typeof data23.process !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/process",schemaPath:"#/definitions/edges/items/properties/process/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid13 = _errs51 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data23.from !== undefined){
const _errs53 = errors;
if(typeof data23.from !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/from",schemaPath:"#/definitions/edges/items/properties/from/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid13 = _errs53 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data23.to !== undefined){
const _errs55 = errors;
if(typeof data23.to !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/to",schemaPath:"#/definitions/edges/items/properties/to/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid13 = _errs55 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data23.line !== undefined){
let data27 = data23.line;
const _errs57 = errors;
if(!(((typeof data27 == "number") && (!(data27 % 1) && !isNaN(data27))) && (isFinite(data27)))){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/line",schemaPath:"#/definitions/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs57){
if((typeof data27 == "number") && (isFinite(data27))){
if(data27 < 1 || isNaN(data27)){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/line",schemaPath:"#/definitions/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid13 = _errs57 === errors;
}
else {
var valid13 = true;
}
if(valid13){
if(data23.name !== undefined){
const _errs59 = errors;
if(typeof data23.name !== "string"){
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy/name",schemaPath:"#/definitions/edges/items/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid13 = _errs59 === errors;
}
else {
var valid13 = true;
}
}
}
}
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/unforced/cancelledBy",schemaPath:"#/definitions/edges/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid7 = _errs47 === errors;
}
else {
var valid7 = true;
}
}
}
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/unforced",schemaPath:"#/properties/unforced/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs26 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.avoided !== undefined){
const _errs61 = errors;
if(typeof data.avoided !== "boolean"){
validate40.errors = [{instancePath:instancePath+"/avoided",schemaPath:"#/properties/avoided/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs61 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.time !== undefined){
let data30 = data.time;
const _errs63 = errors;
const _errs65 = errors;
if(errors === _errs65){
if(typeof data30 === "string"){
if(!pattern0.test(data30)){
validate40.errors = [{instancePath:instancePath+"/time",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate40.errors = [{instancePath:instancePath+"/time",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs63 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.finalCost !== undefined){
let data31 = data.finalCost;
const _errs67 = errors;
const _errs69 = errors;
if(errors === _errs69){
if(typeof data31 === "string"){
if(!pattern0.test(data31)){
validate40.errors = [{instancePath:instancePath+"/finalCost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate40.errors = [{instancePath:instancePath+"/finalCost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs67 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.cost !== undefined){
let data32 = data.cost;
const _errs71 = errors;
const _errs73 = errors;
if(errors === _errs73){
if(typeof data32 === "string"){
if(!pattern0.test(data32)){
validate40.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate40.errors = [{instancePath:instancePath+"/cost",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs71 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.byLocation !== undefined){
let data33 = data.byLocation;
const _errs75 = errors;
if(errors === _errs75){
if(Array.isArray(data33)){
var valid20 = true;
const len3 = data33.length;
for(let i3=0; i3<len3; i3++){
const _errs77 = errors;
if(!(validate45(data33[i3], {instancePath:instancePath+"/byLocation/" + i3,parentData:data33,parentDataProperty:i3,rootData}))){
vErrors = vErrors === null ? validate45.errors : vErrors.concat(validate45.errors);
errors = vErrors.length;
}
var valid20 = _errs77 === errors;
if(!valid20){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/byLocation",schemaPath:"#/properties/byLocation/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs75 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.byTransition !== undefined){
let data35 = data.byTransition;
const _errs78 = errors;
if(errors === _errs78){
if(Array.isArray(data35)){
var valid21 = true;
const len4 = data35.length;
for(let i4=0; i4<len4; i4++){
const _errs80 = errors;
if(!(validate47(data35[i4], {instancePath:instancePath+"/byTransition/" + i4,parentData:data35,parentDataProperty:i4,rootData}))){
vErrors = vErrors === null ? validate47.errors : vErrors.concat(validate47.errors);
errors = vErrors.length;
}
var valid21 = _errs80 === errors;
if(!valid21){
break;
}
}
}
else {
validate40.errors = [{instancePath:instancePath+"/byTransition",schemaPath:"#/properties/byTransition/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs78 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.wait !== undefined){
let data37 = data.wait;
const _errs81 = errors;
const _errs83 = errors;
if(errors === _errs83){
if(typeof data37 === "string"){
if(!pattern0.test(data37)){
validate40.errors = [{instancePath:instancePath+"/wait",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate40.errors = [{instancePath:instancePath+"/wait",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid0 = _errs81 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate40.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate40.errors = vErrors;
return errors === 0;
}

const schema63 = {"type":"object","required":["changes","complete"],"properties":{"changes":{"type":"array","minItems":1,"items":{"$ref":"#/definitions/change"}},"undone":{"type":"object","required":["verdict","measures"],"properties":{"verdict":{"enum":["pass","fail","unknown","skipped"]},"measures":{"type":"array","items":{"$ref":"#/definitions/measure"}}}},"complete":{"type":"boolean"}}};
const schema64 = {"type":"object","required":["line","column","subject","key","old","new"],"properties":{"file":{"type":"string"},"line":{"type":"integer","minimum":1},"column":{"type":"integer","minimum":1},"subject":{"type":"string"},"key":{"type":["string","null"]},"old":{"type":["string","null"]},"new":{"type":["string","null"]}}};

function validate50(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.changes === undefined) && (missing0 = "changes")) || ((data.complete === undefined) && (missing0 = "complete"))){
validate50.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.changes !== undefined){
let data0 = data.changes;
const _errs1 = errors;
if(errors === _errs1){
if(Array.isArray(data0)){
if(data0.length < 1){
validate50.errors = [{instancePath:instancePath+"/changes",schemaPath:"#/properties/changes/minItems",keyword:"minItems",params:{limit: 1},message:"must NOT have fewer than 1 items"}];
return false;
}
else {
var valid1 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
const _errs3 = errors;
const _errs4 = errors;
if(errors === _errs4){
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
let missing1;
if(((((((data1.line === undefined) && (missing1 = "line")) || ((data1.column === undefined) && (missing1 = "column"))) || ((data1.subject === undefined) && (missing1 = "subject"))) || ((data1.key === undefined) && (missing1 = "key"))) || ((data1.old === undefined) && (missing1 = "old"))) || ((data1.new === undefined) && (missing1 = "new"))){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0,schemaPath:"#/definitions/change/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data1.file !== undefined){
const _errs6 = errors;
if(typeof data1.file !== "string"){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/file",schemaPath:"#/definitions/change/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs6 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.line !== undefined){
let data3 = data1.line;
const _errs8 = errors;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/line",schemaPath:"#/definitions/change/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs8){
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 < 1 || isNaN(data3)){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/line",schemaPath:"#/definitions/change/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid3 = _errs8 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.column !== undefined){
let data4 = data1.column;
const _errs10 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/column",schemaPath:"#/definitions/change/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs10){
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 1 || isNaN(data4)){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/column",schemaPath:"#/definitions/change/properties/column/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.subject !== undefined){
const _errs12 = errors;
if(typeof data1.subject !== "string"){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/subject",schemaPath:"#/definitions/change/properties/subject/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs12 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.key !== undefined){
let data6 = data1.key;
const _errs14 = errors;
if((typeof data6 !== "string") && (data6 !== null)){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/key",schemaPath:"#/definitions/change/properties/key/type",keyword:"type",params:{type: schema64.properties.key.type},message:"must be string,null"}];
return false;
}
var valid3 = _errs14 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.old !== undefined){
let data7 = data1.old;
const _errs16 = errors;
if((typeof data7 !== "string") && (data7 !== null)){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/old",schemaPath:"#/definitions/change/properties/old/type",keyword:"type",params:{type: schema64.properties.old.type},message:"must be string,null"}];
return false;
}
var valid3 = _errs16 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data1.new !== undefined){
let data8 = data1.new;
const _errs18 = errors;
if((typeof data8 !== "string") && (data8 !== null)){
validate50.errors = [{instancePath:instancePath+"/changes/" + i0+"/new",schemaPath:"#/definitions/change/properties/new/type",keyword:"type",params:{type: schema64.properties.new.type},message:"must be string,null"}];
return false;
}
var valid3 = _errs18 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
}
}
}
else {
validate50.errors = [{instancePath:instancePath+"/changes/" + i0,schemaPath:"#/definitions/change/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs3 === errors;
if(!valid1){
break;
}
}
}
}
else {
validate50.errors = [{instancePath:instancePath+"/changes",schemaPath:"#/properties/changes/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.undone !== undefined){
let data9 = data.undone;
const _errs20 = errors;
if(errors === _errs20){
if(data9 && typeof data9 == "object" && !Array.isArray(data9)){
let missing2;
if(((data9.verdict === undefined) && (missing2 = "verdict")) || ((data9.measures === undefined) && (missing2 = "measures"))){
validate50.errors = [{instancePath:instancePath+"/undone",schemaPath:"#/properties/undone/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
if(data9.verdict !== undefined){
let data10 = data9.verdict;
const _errs22 = errors;
if(!((((data10 === "pass") || (data10 === "fail")) || (data10 === "unknown")) || (data10 === "skipped"))){
validate50.errors = [{instancePath:instancePath+"/undone/verdict",schemaPath:"#/properties/undone/properties/verdict/enum",keyword:"enum",params:{allowedValues: schema63.properties.undone.properties.verdict.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid4 = _errs22 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data9.measures !== undefined){
let data11 = data9.measures;
const _errs23 = errors;
if(errors === _errs23){
if(Array.isArray(data11)){
var valid5 = true;
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
const _errs25 = errors;
if(!(validate14(data11[i1], {instancePath:instancePath+"/undone/measures/" + i1,parentData:data11,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
errors = vErrors.length;
}
var valid5 = _errs25 === errors;
if(!valid5){
break;
}
}
}
else {
validate50.errors = [{instancePath:instancePath+"/undone/measures",schemaPath:"#/properties/undone/properties/measures/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid4 = _errs23 === errors;
}
else {
var valid4 = true;
}
}
}
}
else {
validate50.errors = [{instancePath:instancePath+"/undone",schemaPath:"#/properties/undone/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.complete !== undefined){
const _errs26 = errors;
if(typeof data.complete !== "boolean"){
validate50.errors = [{instancePath:instancePath+"/complete",schemaPath:"#/properties/complete/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs26 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
else {
validate50.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate50.errors = vErrors;
return errors === 0;
}


function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((((((((((data.name === undefined) && (missing0 = "name")) || ((data.spec === undefined) && (missing0 = "spec"))) || ((data.line === undefined) && (missing0 = "line"))) || ((data.model === undefined) && (missing0 = "model"))) || ((data.severity === undefined) && (missing0 = "severity"))) || ((data.verdict === undefined) && (missing0 = "verdict"))) || ((data.message === undefined) && (missing0 = "message"))) || ((data.constants === undefined) && (missing0 = "constants"))) || ((data.starts === undefined) && (missing0 = "starts"))) || ((data.measures === undefined) && (missing0 = "measures"))) || ((data.violations === undefined) && (missing0 = "violations"))){
validate11.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.name !== undefined){
const _errs1 = errors;
if(typeof data.name !== "string"){
validate11.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.spec !== undefined){
const _errs3 = errors;
if(typeof data.spec !== "string"){
validate11.errors = [{instancePath:instancePath+"/spec",schemaPath:"#/properties/spec/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.line !== undefined){
let data2 = data.line;
const _errs5 = errors;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
validate11.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs5){
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 < 1 || isNaN(data2)){
validate11.errors = [{instancePath:instancePath+"/line",schemaPath:"#/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.model !== undefined){
const _errs7 = errors;
if(typeof data.model !== "string"){
validate11.errors = [{instancePath:instancePath+"/model",schemaPath:"#/properties/model/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.severity !== undefined){
let data4 = data.severity;
const _errs9 = errors;
if(!((data4 === "error") || (data4 === "warning"))){
validate11.errors = [{instancePath:instancePath+"/severity",schemaPath:"#/properties/severity/enum",keyword:"enum",params:{allowedValues: schema12.properties.severity.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.verdict !== undefined){
let data5 = data.verdict;
const _errs10 = errors;
if(!((((data5 === "pass") || (data5 === "fail")) || (data5 === "unknown")) || (data5 === "skipped"))){
validate11.errors = [{instancePath:instancePath+"/verdict",schemaPath:"#/properties/verdict/enum",keyword:"enum",params:{allowedValues: schema12.properties.verdict.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.message !== undefined){
const _errs11 = errors;
if(typeof data.message !== "string"){
validate11.errors = [{instancePath:instancePath+"/message",schemaPath:"#/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.constants !== undefined){
const _errs13 = errors;
if(!(validate12(data.constants, {instancePath:instancePath+"/constants",parentData:data,parentDataProperty:"constants",rootData}))){
vErrors = vErrors === null ? validate12.errors : vErrors.concat(validate12.errors);
errors = vErrors.length;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.starts !== undefined){
const _errs15 = errors;
if(typeof data.starts !== "string"){
validate11.errors = [{instancePath:instancePath+"/starts",schemaPath:"#/properties/starts/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.measures !== undefined){
let data9 = data.measures;
const _errs17 = errors;
if(errors === _errs17){
if(Array.isArray(data9)){
var valid2 = true;
const len0 = data9.length;
for(let i0=0; i0<len0; i0++){
const _errs19 = errors;
if(!(validate14(data9[i0], {instancePath:instancePath+"/measures/" + i0,parentData:data9,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
errors = vErrors.length;
}
var valid2 = _errs19 === errors;
if(!valid2){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/measures",schemaPath:"#/properties/measures/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.violations !== undefined){
let data11 = data.violations;
const _errs20 = errors;
if(errors === _errs20){
if(Array.isArray(data11)){
var valid3 = true;
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
const _errs22 = errors;
if(!(validate16(data11[i1], {instancePath:instancePath+"/violations/" + i1,parentData:data11,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate16.errors : vErrors.concat(validate16.errors);
errors = vErrors.length;
}
var valid3 = _errs22 === errors;
if(!valid3){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/violations",schemaPath:"#/properties/violations/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.violationsComplete !== undefined){
const _errs23 = errors;
if(typeof data.violationsComplete !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/violationsComplete",schemaPath:"#/properties/violationsComplete/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs23 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.worst !== undefined){
const _errs25 = errors;
if(!(validate16(data.worst, {instancePath:instancePath+"/worst",parentData:data,parentDataProperty:"worst",rootData}))){
vErrors = vErrors === null ? validate16.errors : vErrors.concat(validate16.errors);
errors = vErrors.length;
}
var valid0 = _errs25 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.base !== undefined){
let data15 = data.base;
const _errs27 = errors;
if(errors === _errs27){
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
let missing1;
if(((data15.verdict === undefined) && (missing1 = "verdict")) || ((data15.measures === undefined) && (missing1 = "measures"))){
validate11.errors = [{instancePath:instancePath+"/base",schemaPath:"#/properties/base/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data15.verdict !== undefined){
let data16 = data15.verdict;
const _errs29 = errors;
if(!(((data16 === "pass") || (data16 === "fail")) || (data16 === "unknown"))){
validate11.errors = [{instancePath:instancePath+"/base/verdict",schemaPath:"#/properties/base/properties/verdict/enum",keyword:"enum",params:{allowedValues: schema12.properties.base.properties.verdict.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid5 = _errs29 === errors;
}
else {
var valid5 = true;
}
if(valid5){
if(data15.measures !== undefined){
let data17 = data15.measures;
const _errs30 = errors;
if(errors === _errs30){
if(Array.isArray(data17)){
var valid6 = true;
const len2 = data17.length;
for(let i2=0; i2<len2; i2++){
const _errs32 = errors;
if(!(validate14(data17[i2], {instancePath:instancePath+"/base/measures/" + i2,parentData:data17,parentDataProperty:i2,rootData}))){
vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
errors = vErrors.length;
}
var valid6 = _errs32 === errors;
if(!valid6){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/base/measures",schemaPath:"#/properties/base/properties/measures/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid5 = _errs30 === errors;
}
else {
var valid5 = true;
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/base",schemaPath:"#/properties/base/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs27 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.change !== undefined){
let data19 = data.change;
const _errs33 = errors;
if(errors === _errs33){
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
let missing2;
if(((data19.old === undefined) && (missing2 = "old")) || ((data19.new === undefined) && (missing2 = "new"))){
validate11.errors = [{instancePath:instancePath+"/change",schemaPath:"#/properties/change/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
if(data19.old !== undefined){
let data20 = data19.old;
const _errs35 = errors;
const _errs37 = errors;
if(errors === _errs37){
if(typeof data20 === "string"){
if(!pattern0.test(data20)){
validate11.errors = [{instancePath:instancePath+"/change/old",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/change/old",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid7 = _errs35 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data19.new !== undefined){
let data21 = data19.new;
const _errs39 = errors;
const _errs41 = errors;
if(errors === _errs41){
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
validate11.errors = [{instancePath:instancePath+"/change/new",schemaPath:"#/definitions/number/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},message:"must match pattern \""+"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"+"\""}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/change/new",schemaPath:"#/definitions/number/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid7 = _errs39 === errors;
}
else {
var valid7 = true;
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/change",schemaPath:"#/properties/change/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs33 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.drawing !== undefined){
const _errs43 = errors;
if(!(validate21(data.drawing, {instancePath:instancePath+"/drawing",parentData:data,parentDataProperty:"drawing",rootData}))){
vErrors = vErrors === null ? validate21.errors : vErrors.concat(validate21.errors);
errors = vErrors.length;
}
var valid0 = _errs43 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.play !== undefined){
const _errs45 = errors;
if(!(validate40(data.play, {instancePath:instancePath+"/play",parentData:data,parentDataProperty:"play",rootData}))){
vErrors = vErrors === null ? validate40.errors : vErrors.concat(validate40.errors);
errors = vErrors.length;
}
var valid0 = _errs45 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.causes !== undefined){
let data24 = data.causes;
const _errs47 = errors;
if(errors === _errs47){
if(Array.isArray(data24)){
var valid14 = true;
const len3 = data24.length;
for(let i3=0; i3<len3; i3++){
const _errs49 = errors;
if(!(validate50(data24[i3], {instancePath:instancePath+"/causes/" + i3,parentData:data24,parentDataProperty:i3,rootData}))){
vErrors = vErrors === null ? validate50.errors : vErrors.concat(validate50.errors);
errors = vErrors.length;
}
var valid14 = _errs49 === errors;
if(!valid14){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/causes",schemaPath:"#/properties/causes/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs47 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.limit !== undefined){
let data26 = data.limit;
const _errs50 = errors;
if(!(((data26 === "time") || (data26 === "memory")) || (data26 === "states"))){
validate11.errors = [{instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/enum",keyword:"enum",params:{allowedValues: schema12.properties.limit.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs50 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.units !== undefined){
let data27 = data.units;
const _errs51 = errors;
const _errs53 = errors;
if(errors === _errs53){
if(data27 && typeof data27 == "object" && !Array.isArray(data27)){
if(data27.time !== undefined){
let data28 = data27.time;
const _errs55 = errors;
if(!(((((data28 === "ms") || (data28 === "s")) || (data28 === "min")) || (data28 === "h")) || (data28 === "d"))){
validate11.errors = [{instancePath:instancePath+"/units/time",schemaPath:"#/definitions/units/properties/time/enum",keyword:"enum",params:{allowedValues: schema65.properties.time.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid17 = _errs55 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data27.cost !== undefined){
const _errs56 = errors;
if(typeof data27.cost !== "string"){
validate11.errors = [{instancePath:instancePath+"/units/cost",schemaPath:"#/definitions/units/properties/cost/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid17 = _errs56 === errors;
}
else {
var valid17 = true;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/units",schemaPath:"#/definitions/units/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs51 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.explored !== undefined){
let data30 = data.explored;
const _errs58 = errors;
if(errors === _errs58){
if(data30 && typeof data30 == "object" && !Array.isArray(data30)){
let missing3;
if(((data30.states === undefined) && (missing3 = "states")) || ((data30.zones === undefined) && (missing3 = "zones"))){
validate11.errors = [{instancePath:instancePath+"/explored",schemaPath:"#/properties/explored/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];
return false;
}
else {
const _errs60 = errors;
for(const key0 in data30){
if(!((key0 === "states") || (key0 === "zones"))){
validate11.errors = [{instancePath:instancePath+"/explored",schemaPath:"#/properties/explored/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs60 === errors){
if(data30.states !== undefined){
let data31 = data30.states;
const _errs61 = errors;
if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){
validate11.errors = [{instancePath:instancePath+"/explored/states",schemaPath:"#/properties/explored/properties/states/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs61){
if((typeof data31 == "number") && (isFinite(data31))){
if(data31 < 0 || isNaN(data31)){
validate11.errors = [{instancePath:instancePath+"/explored/states",schemaPath:"#/properties/explored/properties/states/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid18 = _errs61 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data30.zones !== undefined){
let data32 = data30.zones;
const _errs63 = errors;
if(!(((typeof data32 == "number") && (!(data32 % 1) && !isNaN(data32))) && (isFinite(data32)))){
validate11.errors = [{instancePath:instancePath+"/explored/zones",schemaPath:"#/properties/explored/properties/zones/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs63){
if((typeof data32 == "number") && (isFinite(data32))){
if(data32 < 0 || isNaN(data32)){
validate11.errors = [{instancePath:instancePath+"/explored/zones",schemaPath:"#/properties/explored/properties/zones/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
var valid18 = _errs63 === errors;
}
else {
var valid18 = true;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/explored",schemaPath:"#/properties/explored/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs58 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate11.errors = vErrors;
return errors === 0;
}

const pattern31 = new RegExp("^[a-z][a-z0-9-]*$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="urn:ptg-check:schema:check-report:1" */;
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((data.version === undefined) && (missing0 = "version")) || ((data.verdict === undefined) && (missing0 = "verdict"))) || ((data.checks === undefined) && (missing0 = "checks"))) || ((data.diagnostics === undefined) && (missing0 = "diagnostics"))){
validate10.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
if(data.version !== undefined){
const _errs1 = errors;
if(1 !== data.version){
validate10.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.base !== undefined){
let data1 = data.base;
const _errs2 = errors;
if(errors === _errs2){
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
let missing1;
if(((data1.label === undefined) && (missing1 = "label")) || ((data1.commit === undefined) && (missing1 = "commit"))){
validate10.errors = [{instancePath:instancePath+"/base",schemaPath:"#/properties/base/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs4 = errors;
for(const key0 in data1){
if(!((key0 === "label") || (key0 === "commit"))){
validate10.errors = [{instancePath:instancePath+"/base",schemaPath:"#/properties/base/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs4 === errors){
if(data1.label !== undefined){
const _errs5 = errors;
if(typeof data1.label !== "string"){
validate10.errors = [{instancePath:instancePath+"/base/label",schemaPath:"#/properties/base/properties/label/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid1 = _errs5 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data1.commit !== undefined){
const _errs7 = errors;
if(typeof data1.commit !== "string"){
validate10.errors = [{instancePath:instancePath+"/base/commit",schemaPath:"#/properties/base/properties/commit/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid1 = _errs7 === errors;
}
else {
var valid1 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/base",schemaPath:"#/properties/base/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.verdict !== undefined){
let data4 = data.verdict;
const _errs9 = errors;
if(!((((data4 === "pass") || (data4 === "fail")) || (data4 === "unknown")) || (data4 === "error"))){
validate10.errors = [{instancePath:instancePath+"/verdict",schemaPath:"#/properties/verdict/enum",keyword:"enum",params:{allowedValues: schema11.properties.verdict.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.shard !== undefined){
let data5 = data.shard;
const _errs10 = errors;
if(errors === _errs10){
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
let missing2;
if((((data5.index === undefined) && (missing2 = "index")) || ((data5.count === undefined) && (missing2 = "count"))) || ((data5.split === undefined) && (missing2 = "split"))){
validate10.errors = [{instancePath:instancePath+"/shard",schemaPath:"#/properties/shard/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
if(data5.index !== undefined){
let data6 = data5.index;
const _errs12 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate10.errors = [{instancePath:instancePath+"/shard/index",schemaPath:"#/properties/shard/properties/index/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs12){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 1 || isNaN(data6)){
validate10.errors = [{instancePath:instancePath+"/shard/index",schemaPath:"#/properties/shard/properties/index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid2 = _errs12 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data5.count !== undefined){
let data7 = data5.count;
const _errs14 = errors;
if(!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))){
validate10.errors = [{instancePath:instancePath+"/shard/count",schemaPath:"#/properties/shard/properties/count/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs14){
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 < 1 || isNaN(data7)){
validate10.errors = [{instancePath:instancePath+"/shard/count",schemaPath:"#/properties/shard/properties/count/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid2 = _errs14 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data5.split !== undefined){
const _errs16 = errors;
if(typeof data5.split !== "string"){
validate10.errors = [{instancePath:instancePath+"/shard/split",schemaPath:"#/properties/shard/properties/split/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid2 = _errs16 === errors;
}
else {
var valid2 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/shard",schemaPath:"#/properties/shard/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.checks !== undefined){
let data9 = data.checks;
const _errs18 = errors;
if(errors === _errs18){
if(Array.isArray(data9)){
var valid3 = true;
const len0 = data9.length;
for(let i0=0; i0<len0; i0++){
const _errs20 = errors;
if(!(validate11(data9[i0], {instancePath:instancePath+"/checks/" + i0,parentData:data9,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
errors = vErrors.length;
}
var valid3 = _errs20 === errors;
if(!valid3){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/checks",schemaPath:"#/properties/checks/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs18 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.diagnostics !== undefined){
let data11 = data.diagnostics;
const _errs21 = errors;
if(errors === _errs21){
if(Array.isArray(data11)){
var valid4 = true;
const len1 = data11.length;
for(let i1=0; i1<len1; i1++){
let data12 = data11[i1];
const _errs23 = errors;
const _errs24 = errors;
if(errors === _errs24){
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
let missing3;
if(((((((data12.severity === undefined) && (missing3 = "severity")) || ((data12.code === undefined) && (missing3 = "code"))) || ((data12.file === undefined) && (missing3 = "file"))) || ((data12.line === undefined) && (missing3 = "line"))) || ((data12.column === undefined) && (missing3 = "column"))) || ((data12.message === undefined) && (missing3 = "message"))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1,schemaPath:"#/definitions/diagnostic/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];
return false;
}
else {
if(data12.severity !== undefined){
let data13 = data12.severity;
const _errs26 = errors;
if(!(((data13 === "error") || (data13 === "warning")) || (data13 === "notice"))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/severity",schemaPath:"#/definitions/diagnostic/properties/severity/enum",keyword:"enum",params:{allowedValues: schema66.properties.severity.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid6 = _errs26 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.code !== undefined){
let data14 = data12.code;
const _errs27 = errors;
if(errors === _errs27){
if(typeof data14 === "string"){
if(!pattern31.test(data14)){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/code",schemaPath:"#/definitions/diagnostic/properties/code/pattern",keyword:"pattern",params:{pattern: "^[a-z][a-z0-9-]*$"},message:"must match pattern \""+"^[a-z][a-z0-9-]*$"+"\""}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/code",schemaPath:"#/definitions/diagnostic/properties/code/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid6 = _errs27 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.file !== undefined){
const _errs29 = errors;
if(typeof data12.file !== "string"){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/file",schemaPath:"#/definitions/diagnostic/properties/file/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid6 = _errs29 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.line !== undefined){
let data16 = data12.line;
const _errs31 = errors;
if(!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/line",schemaPath:"#/definitions/diagnostic/properties/line/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs31){
if((typeof data16 == "number") && (isFinite(data16))){
if(data16 < 1 || isNaN(data16)){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/line",schemaPath:"#/definitions/diagnostic/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid6 = _errs31 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.column !== undefined){
let data17 = data12.column;
const _errs33 = errors;
if(!(((typeof data17 == "number") && (!(data17 % 1) && !isNaN(data17))) && (isFinite(data17)))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/column",schemaPath:"#/definitions/diagnostic/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs33){
if((typeof data17 == "number") && (isFinite(data17))){
if(data17 < 1 || isNaN(data17)){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/column",schemaPath:"#/definitions/diagnostic/properties/column/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid6 = _errs33 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.message !== undefined){
const _errs35 = errors;
if(typeof data12.message !== "string"){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/message",schemaPath:"#/definitions/diagnostic/properties/message/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid6 = _errs35 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data12.excerpt !== undefined){
let data19 = data12.excerpt;
const _errs37 = errors;
if(errors === _errs37){
if(data19 && typeof data19 == "object" && !Array.isArray(data19)){
let missing4;
if(((data19.text === undefined) && (missing4 = "text")) || ((data19.column === undefined) && (missing4 = "column"))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/excerpt",schemaPath:"#/definitions/diagnostic/properties/excerpt/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];
return false;
}
else {
if(data19.text !== undefined){
const _errs39 = errors;
if(typeof data19.text !== "string"){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/excerpt/text",schemaPath:"#/definitions/diagnostic/properties/excerpt/properties/text/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid7 = _errs39 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data19.column !== undefined){
let data21 = data19.column;
const _errs41 = errors;
if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/excerpt/column",schemaPath:"#/definitions/diagnostic/properties/excerpt/properties/column/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs41){
if((typeof data21 == "number") && (isFinite(data21))){
if(data21 < 1 || isNaN(data21)){
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/excerpt/column",schemaPath:"#/definitions/diagnostic/properties/excerpt/properties/column/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
var valid7 = _errs41 === errors;
}
else {
var valid7 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1+"/excerpt",schemaPath:"#/definitions/diagnostic/properties/excerpt/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid6 = _errs37 === errors;
}
else {
var valid6 = true;
}
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/diagnostics/" + i1,schemaPath:"#/definitions/diagnostic/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid4 = _errs23 === errors;
if(!valid4){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/diagnostics",schemaPath:"#/properties/diagnostics/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs21 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate10.errors = vErrors;
return errors === 0;
}
