// Written by `npm run schemas` from schemas/. Do not edit.
// @ts-nocheck
import type { ValidateFunction } from 'ajv';
import { numberPattern } from '../src/strategy/argument.js';
"use strict";
export const validateTables: ValidateFunction = validate10;
const schema11 = {"type":"object","required":["version","clock","start","controller","environment","states"],"properties":{"version":{"const":1},"clock":{"type":"string"},"start":{"type":"object","required":["location","variables","clocks","cost"],"properties":{"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"clocks":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"bound":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"controller":{"type":"object","required":["promise","epsilon","optimal","tables"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"optimal":{"type":"boolean"},"tables":{"type":"array","items":{"type":"object","required":["kind"],"properties":{"kind":{"enum":["finish","steady","optimal"]},"margin":{"anyOf":[{"type":"object","required":["most","cost"],"properties":{"most":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},"cost":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"null"}]}}}}}},"environment":{"type":"object","required":["promise","epsilon"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","variables","owner","target","rate","value","transitions","tables","replies"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"owner":{"enum":["controller","environment"]},"target":{"type":"boolean"},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"value":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset","attained"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"attained":{"type":"boolean"}}}},"transitions":{"type":"array","items":{"type":"object","required":["line","by","to","cost","reset"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":"string"}}}},"channel":{"type":"string"},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"to":{"type":"object","required":["location","variables"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"reset":{"type":"boolean"}}}},"tables":{"type":"array","items":{"type":"object","required":["needs","rules"],"properties":{"needs":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","slope","offset"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}},"rules":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"fromClosed":{"type":"boolean"},"to":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0},"until":{"anyOf":[{"type":"object","required":["slope","offset"],"properties":{"slope":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"offset":{"type":"object","required":["base","perMargin"],"properties":{"base":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"perMargin":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}}},{"type":"null"}]},"untilBudget":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]}}}}}}},"entered":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"}}}},"replies":{"type":"array","items":{"type":"object","required":["from","fromClosed","to","toClosed","moment"],"properties":{"from":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"fromClosed":{"type":"boolean"},"to":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"toClosed":{"type":"boolean"},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0},"moment":{"oneOf":[{"type":"object","required":["kind"],"properties":{"kind":{"const":"now"}}},{"type":"object","required":["kind","at"],"properties":{"kind":{"const":"at"},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","at","room","pace"],"properties":{"kind":{"enum":["before","after"]},"at":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"room":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"pace":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},{"type":"object","required":["kind","after","rest"],"properties":{"kind":{"const":"late"},"after":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"rest":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}}],"type":"object","discriminator":{"propertyName":"kind"}}}}}}}}}};
const func2 = numberPattern;
const pattern0 = func2("^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern1 = func2("^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$", "u");
const pattern4 = func2("^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");
const pattern7 = func2("^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$", "u");

function validate10(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.version === undefined) && (missing0 = "version")) || ((data.clock === undefined) && (missing0 = "clock"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.environment === undefined) && (missing0 = "environment"))) || ((data.states === undefined) && (missing0 = "states"))){
validate10.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema11.required,parentSchema:schema11,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate10.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema11.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clock !== undefined){
let data1 = data.clock;
const _errs2 = errors;
if(typeof data1 !== "string"){
validate10.errors = [{instancePath:instancePath+"/clock",schemaPath:"#/properties/clock/type",keyword:"type",params:{type: "string"},schema:schema11.properties.clock.type,parentSchema:schema11.properties.clock,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
let data2 = data.start;
const _errs4 = errors;
if(errors === _errs4){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((((data2.location === undefined) && (missing1 = "location")) || ((data2.variables === undefined) && (missing1 = "variables"))) || ((data2.clocks === undefined) && (missing1 = "clocks"))) || ((data2.cost === undefined) && (missing1 = "cost"))){
validate10.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/required",keyword:"required",params:{missingProperty: missing1},schema:schema11.properties.start.required,parentSchema:schema11.properties.start,data:data2}];
return false;
}
else {
if(data2.location !== undefined){
let data3 = data2.location;
const _errs6 = errors;
if(typeof data3 !== "string"){
validate10.errors = [{instancePath:instancePath+"/start/location",schemaPath:"#/properties/start/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.location.type,parentSchema:schema11.properties.start.properties.location,data:data3}];
return false;
}
var valid1 = _errs6 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.variables !== undefined){
let data4 = data2.variables;
const _errs8 = errors;
if(errors === _errs8){
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
for(const key0 in data4){
let data5 = data4[key0];
const _errs11 = errors;
const _errs12 = errors;
let valid3 = false;
const _errs13 = errors;
if(errors === _errs13){
if(typeof data5 === "string"){
if(!pattern0.test(data5)){
const err0 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0],data:data5};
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
const err1 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[0],data:data5};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
var _valid0 = _errs13 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const _errs15 = errors;
if(typeof data5 !== "boolean"){
const err2 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[1],data:data5};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs15 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const _errs17 = errors;
if(errors === _errs17){
if(typeof data5 === "string"){
if(!pattern1.test(data5)){
const err3 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[2],data:data5};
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
const err4 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema11.properties.start.properties.variables.additionalProperties.anyOf[2],data:data5};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs17 === errors;
valid3 = valid3 || _valid0;
}
}
if(!valid3){
const err5 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.start.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.start.properties.variables.additionalProperties,data:data5};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs12;
if(vErrors !== null){
if(_errs12){
vErrors.length = _errs12;
}
else {
vErrors = null;
}
}
}
var valid2 = _errs11 === errors;
if(!valid2){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/variables",schemaPath:"#/properties/start/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.properties.variables.type,parentSchema:schema11.properties.start.properties.variables,data:data4}];
return false;
}
}
var valid1 = _errs8 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.clocks !== undefined){
let data6 = data2.clocks;
const _errs19 = errors;
if(errors === _errs19){
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key1 in data6){
let data7 = data6[key1];
const _errs22 = errors;
const _errs23 = errors;
let valid5 = false;
const _errs24 = errors;
if(errors === _errs24){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err6 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data7};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
var _valid1 = _errs24 === errors;
valid5 = valid5 || _valid1;
if(!valid5){
const _errs26 = errors;
if(typeof data7 !== "boolean"){
const err8 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[1],data:data7};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
var _valid1 = _errs26 === errors;
valid5 = valid5 || _valid1;
if(!valid5){
const _errs28 = errors;
if(errors === _errs28){
if(typeof data7 === "string"){
if(!pattern1.test(data7)){
const err9 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[2],data:data7};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[2].type,parentSchema:schema11.properties.start.properties.clocks.additionalProperties.anyOf[2],data:data7};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
var _valid1 = _errs28 === errors;
valid5 = valid5 || _valid1;
}
}
if(!valid5){
const err11 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.start.properties.clocks.additionalProperties.anyOf,parentSchema:schema11.properties.start.properties.clocks.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs23;
if(vErrors !== null){
if(_errs23){
vErrors.length = _errs23;
}
else {
vErrors = null;
}
}
}
var valid4 = _errs22 === errors;
if(!valid4){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/clocks",schemaPath:"#/properties/start/properties/clocks/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.properties.clocks.type,parentSchema:schema11.properties.start.properties.clocks,data:data6}];
return false;
}
}
var valid1 = _errs19 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data2.cost !== undefined){
let data8 = data2.cost;
const _errs30 = errors;
if(errors === _errs30){
if(typeof data8 === "string"){
if(!pattern4.test(data8)){
validate10.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.start.properties.cost,data:data8}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.start.properties.cost.type,parentSchema:schema11.properties.start.properties.cost,data:data8}];
return false;
}
}
var valid1 = _errs30 === errors;
}
else {
var valid1 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "object"},schema:schema11.properties.start.type,parentSchema:schema11.properties.start,data:data2}];
return false;
}
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bound !== undefined){
let data9 = data.bound;
const _errs32 = errors;
const _errs33 = errors;
let valid6 = false;
const _errs34 = errors;
if(errors === _errs34){
if(typeof data9 === "string"){
if(!pattern4.test(data9)){
const err12 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.bound.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
else {
const err13 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.bound.anyOf[0].type,parentSchema:schema11.properties.bound.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
var _valid2 = _errs34 === errors;
valid6 = valid6 || _valid2;
if(!valid6){
const _errs36 = errors;
if(data9 !== null){
const err14 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.bound.anyOf[1].type,parentSchema:schema11.properties.bound.anyOf[1],data:data9};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
var _valid2 = _errs36 === errors;
valid6 = valid6 || _valid2;
}
if(!valid6){
const err15 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.bound.anyOf,parentSchema:schema11.properties.bound,data:data9};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs33;
if(vErrors !== null){
if(_errs33){
vErrors.length = _errs33;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs32 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data10 = data.controller;
const _errs38 = errors;
if(errors === _errs38){
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
let missing2;
if(((((data10.promise === undefined) && (missing2 = "promise")) || ((data10.epsilon === undefined) && (missing2 = "epsilon"))) || ((data10.optimal === undefined) && (missing2 = "optimal"))) || ((data10.tables === undefined) && (missing2 = "tables"))){
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing2},schema:schema11.properties.controller.required,parentSchema:schema11.properties.controller,data:data10}];
return false;
}
else {
if(data10.promise !== undefined){
let data11 = data10.promise;
const _errs40 = errors;
if(errors === _errs40){
if(typeof data11 === "string"){
if(!pattern0.test(data11)){
validate10.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.promise,data:data11}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.promise.type,parentSchema:schema11.properties.controller.properties.promise,data:data11}];
return false;
}
}
var valid7 = _errs40 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.epsilon !== undefined){
let data12 = data10.epsilon;
const _errs42 = errors;
if(errors === _errs42){
if(typeof data12 === "string"){
if(!pattern7.test(data12)){
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.epsilon,data:data12}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.epsilon.type,parentSchema:schema11.properties.controller.properties.epsilon,data:data12}];
return false;
}
}
var valid7 = _errs42 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.optimal !== undefined){
let data13 = data10.optimal;
const _errs44 = errors;
if(typeof data13 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/controller/optimal",schemaPath:"#/properties/controller/properties/optimal/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.controller.properties.optimal.type,parentSchema:schema11.properties.controller.properties.optimal,data:data13}];
return false;
}
var valid7 = _errs44 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data10.tables !== undefined){
let data14 = data10.tables;
const _errs46 = errors;
if(errors === _errs46){
if(Array.isArray(data14)){
var valid8 = true;
const len0 = data14.length;
for(let i0=0; i0<len0; i0++){
let data15 = data14[i0];
const _errs48 = errors;
if(errors === _errs48){
if(data15 && typeof data15 == "object" && !Array.isArray(data15)){
let missing3;
if((data15.kind === undefined) && (missing3 = "kind")){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/required",keyword:"required",params:{missingProperty: missing3},schema:schema11.properties.controller.properties.tables.items.required,parentSchema:schema11.properties.controller.properties.tables.items,data:data15}];
return false;
}
else {
if(data15.kind !== undefined){
let data16 = data15.kind;
const _errs50 = errors;
if(!(((data16 === "finish") || (data16 === "steady")) || (data16 === "optimal"))){
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0+"/kind",schemaPath:"#/properties/controller/properties/tables/items/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.controller.properties.tables.items.properties.kind.enum},schema:schema11.properties.controller.properties.tables.items.properties.kind.enum,parentSchema:schema11.properties.controller.properties.tables.items.properties.kind,data:data16}];
return false;
}
var valid9 = _errs50 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data15.margin !== undefined){
let data17 = data15.margin;
const _errs51 = errors;
const _errs52 = errors;
let valid10 = false;
const _errs53 = errors;
if(errors === _errs53){
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
let missing4;
if(((data17.most === undefined) && (missing4 = "most")) || ((data17.cost === undefined) && (missing4 = "cost"))){
const err16 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/required",keyword:"required",params:{missingProperty: missing4},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].required,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data17};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
else {
if(data17.most !== undefined){
let data18 = data17.most;
const _errs55 = errors;
if(errors === _errs55){
if(typeof data18 === "string"){
if(!pattern7.test(data18)){
const err17 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data18};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
else {
const err18 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/most",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/most/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.most,data:data18};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
var valid11 = _errs55 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data17.cost !== undefined){
let data19 = data17.cost;
const _errs57 = errors;
if(errors === _errs57){
if(typeof data19 === "string"){
if(!pattern7.test(data19)){
const err19 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data19};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
else {
const err20 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin/cost",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost.type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].properties.cost,data:data19};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
var valid11 = _errs57 === errors;
}
else {
var valid11 = true;
}
}
}
}
else {
const err21 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[0],data:data17};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
var _valid3 = _errs53 === errors;
valid10 = valid10 || _valid3;
if(!valid10){
const _errs59 = errors;
if(data17 !== null){
const err22 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1].type,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf[1],data:data17};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
var _valid3 = _errs59 === errors;
valid10 = valid10 || _valid3;
}
if(!valid10){
const err23 = {instancePath:instancePath+"/controller/tables/" + i0+"/margin",schemaPath:"#/properties/controller/properties/tables/items/properties/margin/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.controller.properties.tables.items.properties.margin.anyOf,parentSchema:schema11.properties.controller.properties.tables.items.properties.margin,data:data17};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs52;
if(vErrors !== null){
if(_errs52){
vErrors.length = _errs52;
}
else {
vErrors = null;
}
}
}
var valid9 = _errs51 === errors;
}
else {
var valid9 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables/" + i0,schemaPath:"#/properties/controller/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.properties.tables.items.type,parentSchema:schema11.properties.controller.properties.tables.items,data:data15}];
return false;
}
}
var valid8 = _errs48 === errors;
if(!valid8){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/controller/tables",schemaPath:"#/properties/controller/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.controller.properties.tables.type,parentSchema:schema11.properties.controller.properties.tables,data:data14}];
return false;
}
}
var valid7 = _errs46 === errors;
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
validate10.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema11.properties.controller.type,parentSchema:schema11.properties.controller,data:data10}];
return false;
}
}
var valid0 = _errs38 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.environment !== undefined){
let data20 = data.environment;
const _errs61 = errors;
if(errors === _errs61){
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
let missing5;
if(((data20.promise === undefined) && (missing5 = "promise")) || ((data20.epsilon === undefined) && (missing5 = "epsilon"))){
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/required",keyword:"required",params:{missingProperty: missing5},schema:schema11.properties.environment.required,parentSchema:schema11.properties.environment,data:data20}];
return false;
}
else {
if(data20.promise !== undefined){
let data21 = data20.promise;
const _errs63 = errors;
if(errors === _errs63){
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
validate10.errors = [{instancePath:instancePath+"/environment/promise",schemaPath:"#/properties/environment/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.environment.properties.promise,data:data21}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment/promise",schemaPath:"#/properties/environment/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema11.properties.environment.properties.promise.type,parentSchema:schema11.properties.environment.properties.promise,data:data21}];
return false;
}
}
var valid12 = _errs63 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data20.epsilon !== undefined){
let data22 = data20.epsilon;
const _errs65 = errors;
if(errors === _errs65){
if(typeof data22 === "string"){
if(!pattern7.test(data22)){
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.environment.properties.epsilon,data:data22}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment/epsilon",schemaPath:"#/properties/environment/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema11.properties.environment.properties.epsilon.type,parentSchema:schema11.properties.environment.properties.epsilon,data:data22}];
return false;
}
}
var valid12 = _errs65 === errors;
}
else {
var valid12 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/environment",schemaPath:"#/properties/environment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.environment.type,parentSchema:schema11.properties.environment,data:data20}];
return false;
}
}
var valid0 = _errs61 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data23 = data.states;
const _errs67 = errors;
if(errors === _errs67){
if(Array.isArray(data23)){
var valid13 = true;
const len1 = data23.length;
for(let i1=0; i1<len1; i1++){
let data24 = data23[i1];
const _errs69 = errors;
if(errors === _errs69){
if(data24 && typeof data24 == "object" && !Array.isArray(data24)){
let missing6;
if((((((((((data24.location === undefined) && (missing6 = "location")) || ((data24.variables === undefined) && (missing6 = "variables"))) || ((data24.owner === undefined) && (missing6 = "owner"))) || ((data24.target === undefined) && (missing6 = "target"))) || ((data24.rate === undefined) && (missing6 = "rate"))) || ((data24.value === undefined) && (missing6 = "value"))) || ((data24.transitions === undefined) && (missing6 = "transitions"))) || ((data24.tables === undefined) && (missing6 = "tables"))) || ((data24.replies === undefined) && (missing6 = "replies"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing6},schema:schema11.properties.states.items.required,parentSchema:schema11.properties.states.items,data:data24}];
return false;
}
else {
if(data24.forced !== undefined){
let data25 = data24.forced;
const _errs71 = errors;
if(true !== data25){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/forced",schemaPath:"#/properties/states/items/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema11.properties.states.items.properties.forced,data:data25}];
return false;
}
var valid14 = _errs71 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.location !== undefined){
let data26 = data24.location;
const _errs72 = errors;
if(typeof data26 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.location.type,parentSchema:schema11.properties.states.items.properties.location,data:data26}];
return false;
}
var valid14 = _errs72 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.variables !== undefined){
let data27 = data24.variables;
const _errs74 = errors;
if(errors === _errs74){
if(data27 && typeof data27 == "object" && !Array.isArray(data27)){
for(const key2 in data27){
let data28 = data27[key2];
const _errs77 = errors;
const _errs78 = errors;
let valid16 = false;
const _errs79 = errors;
if(errors === _errs79){
if(typeof data28 === "string"){
if(!pattern0.test(data28)){
const err24 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data28};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
else {
const err25 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data28};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
var _valid4 = _errs79 === errors;
valid16 = valid16 || _valid4;
if(!valid16){
const _errs81 = errors;
if(typeof data28 !== "boolean"){
const err26 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[1],data:data28};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
var _valid4 = _errs81 === errors;
valid16 = valid16 || _valid4;
if(!valid16){
const _errs83 = errors;
if(errors === _errs83){
if(typeof data28 === "string"){
if(!pattern1.test(data28)){
const err27 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[2],data:data28};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
else {
const err28 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf[2],data:data28};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
var _valid4 = _errs83 === errors;
valid16 = valid16 || _valid4;
}
}
if(!valid16){
const err29 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.states.items.properties.variables.additionalProperties,data:data28};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs78;
if(vErrors !== null){
if(_errs78){
vErrors.length = _errs78;
}
else {
vErrors = null;
}
}
}
var valid15 = _errs77 === errors;
if(!valid15){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/variables",schemaPath:"#/properties/states/items/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.variables.type,parentSchema:schema11.properties.states.items.properties.variables,data:data27}];
return false;
}
}
var valid14 = _errs74 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.owner !== undefined){
let data29 = data24.owner;
const _errs85 = errors;
if(!((data29 === "controller") || (data29 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/owner",schemaPath:"#/properties/states/items/properties/owner/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.owner.enum},schema:schema11.properties.states.items.properties.owner.enum,parentSchema:schema11.properties.states.items.properties.owner,data:data29}];
return false;
}
var valid14 = _errs85 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.target !== undefined){
let data30 = data24.target;
const _errs86 = errors;
if(typeof data30 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/target",schemaPath:"#/properties/states/items/properties/target/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.target.type,parentSchema:schema11.properties.states.items.properties.target,data:data30}];
return false;
}
var valid14 = _errs86 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.rate !== undefined){
let data31 = data24.rate;
const _errs88 = errors;
if(errors === _errs88){
if(typeof data31 === "string"){
if(!pattern4.test(data31)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.rate,data:data31}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.rate.type,parentSchema:schema11.properties.states.items.properties.rate,data:data31}];
return false;
}
}
var valid14 = _errs88 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.value !== undefined){
let data32 = data24.value;
const _errs90 = errors;
if(errors === _errs90){
if(Array.isArray(data32)){
var valid17 = true;
const len2 = data32.length;
for(let i2=0; i2<len2; i2++){
let data33 = data32[i2];
const _errs92 = errors;
if(errors === _errs92){
if(data33 && typeof data33 == "object" && !Array.isArray(data33)){
let missing7;
if((((((((data33.from === undefined) && (missing7 = "from")) || ((data33.fromClosed === undefined) && (missing7 = "fromClosed"))) || ((data33.to === undefined) && (missing7 = "to"))) || ((data33.toClosed === undefined) && (missing7 = "toClosed"))) || ((data33.slope === undefined) && (missing7 = "slope"))) || ((data33.offset === undefined) && (missing7 = "offset"))) || ((data33.attained === undefined) && (missing7 = "attained"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/required",keyword:"required",params:{missingProperty: missing7},schema:schema11.properties.states.items.properties.value.items.required,parentSchema:schema11.properties.states.items.properties.value.items,data:data33}];
return false;
}
else {
if(data33.from !== undefined){
let data34 = data33.from;
const _errs94 = errors;
if(errors === _errs94){
if(typeof data34 === "string"){
if(!pattern0.test(data34)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data34}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/from",schemaPath:"#/properties/states/items/properties/value/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.from,data:data34}];
return false;
}
}
var valid18 = _errs94 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.fromClosed !== undefined){
let data35 = data33.fromClosed;
const _errs96 = errors;
if(typeof data35 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/fromClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.fromClosed,data:data35}];
return false;
}
var valid18 = _errs96 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.to !== undefined){
let data36 = data33.to;
const _errs98 = errors;
if(errors === _errs98){
if(typeof data36 === "string"){
if(!pattern0.test(data36)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data36}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/to",schemaPath:"#/properties/states/items/properties/value/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.to,data:data36}];
return false;
}
}
var valid18 = _errs98 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.toClosed !== undefined){
let data37 = data33.toClosed;
const _errs100 = errors;
if(typeof data37 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/toClosed",schemaPath:"#/properties/states/items/properties/value/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.toClosed,data:data37}];
return false;
}
var valid18 = _errs100 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.slope !== undefined){
let data38 = data33.slope;
const _errs102 = errors;
if(errors === _errs102){
if(typeof data38 === "string"){
if(!pattern4.test(data38)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data38}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/slope",schemaPath:"#/properties/states/items/properties/value/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.slope,data:data38}];
return false;
}
}
var valid18 = _errs102 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.offset !== undefined){
let data39 = data33.offset;
const _errs104 = errors;
if(errors === _errs104){
if(typeof data39 === "string"){
if(!pattern0.test(data39)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data39}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/offset",schemaPath:"#/properties/states/items/properties/value/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.value.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.offset,data:data39}];
return false;
}
}
var valid18 = _errs104 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data33.attained !== undefined){
let data40 = data33.attained;
const _errs106 = errors;
if(typeof data40 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2+"/attained",schemaPath:"#/properties/states/items/properties/value/items/properties/attained/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.value.items.properties.attained.type,parentSchema:schema11.properties.states.items.properties.value.items.properties.attained,data:data40}];
return false;
}
var valid18 = _errs106 === errors;
}
else {
var valid18 = true;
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
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value/" + i2,schemaPath:"#/properties/states/items/properties/value/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.value.items.type,parentSchema:schema11.properties.states.items.properties.value.items,data:data33}];
return false;
}
}
var valid17 = _errs92 === errors;
if(!valid17){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/value",schemaPath:"#/properties/states/items/properties/value/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.value.type,parentSchema:schema11.properties.states.items.properties.value,data:data32}];
return false;
}
}
var valid14 = _errs90 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.transitions !== undefined){
let data41 = data24.transitions;
const _errs108 = errors;
if(errors === _errs108){
if(Array.isArray(data41)){
var valid19 = true;
const len3 = data41.length;
for(let i3=0; i3<len3; i3++){
let data42 = data41[i3];
const _errs110 = errors;
if(errors === _errs110){
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
let missing8;
if((((((data42.line === undefined) && (missing8 = "line")) || ((data42.by === undefined) && (missing8 = "by"))) || ((data42.to === undefined) && (missing8 = "to"))) || ((data42.cost === undefined) && (missing8 = "cost"))) || ((data42.reset === undefined) && (missing8 = "reset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema11.properties.states.items.properties.transitions.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data42}];
return false;
}
else {
if(data42.transition !== undefined){
let data43 = data42.transition;
const _errs112 = errors;
if((!(((typeof data43 == "number") && (!(data43 % 1) && !isNaN(data43))) && (isFinite(data43)))) && (data43 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema11.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data43}];
return false;
}
if(errors === _errs112){
if((typeof data43 == "number") && (isFinite(data43))){
if(data43 < 0 || isNaN(data43)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.transition,data:data43}];
return false;
}
}
}
var valid20 = _errs112 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.edges !== undefined){
let data44 = data42.edges;
const _errs114 = errors;
if(errors === _errs114){
if(Array.isArray(data44)){
var valid21 = true;
const len4 = data44.length;
for(let i4=0; i4<len4; i4++){
let data45 = data44[i4];
const _errs116 = errors;
if(errors === _errs116){
if(data45 && typeof data45 == "object" && !Array.isArray(data45)){
let missing9;
if(((((data45.process === undefined) && (missing9 = "process")) || ((data45.from === undefined) && (missing9 = "from"))) || ((data45.to === undefined) && (missing9 = "to"))) || ((data45.line === undefined) && (missing9 = "line"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing9},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data45}];
return false;
}
else {
if(data45.process !== undefined){
let data46 = data45.process;
const _errs118 = errors;
if(typeof data46 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data46}];
return false;
}
var valid22 = _errs118 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.from !== undefined){
let data47 = data45.from;
const _errs120 = errors;
if(typeof data47 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data47}];
return false;
}
var valid22 = _errs120 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.to !== undefined){
let data48 = data45.to;
const _errs122 = errors;
if(typeof data48 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data48}];
return false;
}
var valid22 = _errs122 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.line !== undefined){
let data49 = data45.line;
const _errs124 = errors;
if(!(((typeof data49 == "number") && (!(data49 % 1) && !isNaN(data49))) && (isFinite(data49)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data49}];
return false;
}
if(errors === _errs124){
if((typeof data49 == "number") && (isFinite(data49))){
if(data49 < 1 || isNaN(data49)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data49}];
return false;
}
}
}
var valid22 = _errs124 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data45.name !== undefined){
let data50 = data45.name;
const _errs126 = errors;
if(typeof data50 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/name/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.properties.name,data:data50}];
return false;
}
var valid22 = _errs126 === errors;
}
else {
var valid22 = true;
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges.items,data:data45}];
return false;
}
}
var valid21 = _errs116 === errors;
if(!valid21){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.edges,data:data44}];
return false;
}
}
var valid20 = _errs114 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.channel !== undefined){
let data51 = data42.channel;
const _errs128 = errors;
if(typeof data51 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.channel,data:data51}];
return false;
}
var valid20 = _errs128 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.name !== undefined){
let data52 = data42.name;
const _errs130 = errors;
if((typeof data52 !== "string") && (data52 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema11.properties.states.items.properties.transitions.items.properties.name.type},schema:schema11.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.name,data:data52}];
return false;
}
var valid20 = _errs130 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.line !== undefined){
let data53 = data42.line;
const _errs132 = errors;
if(!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data53}];
return false;
}
if(errors === _errs132){
if((typeof data53 == "number") && (isFinite(data53))){
if(data53 < 1 || isNaN(data53)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.line,data:data53}];
return false;
}
}
}
var valid20 = _errs132 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.by !== undefined){
let data54 = data42.by;
const _errs134 = errors;
if(!((data54 === "controller") || (data54 === "environment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/by",schemaPath:"#/properties/states/items/properties/transitions/items/properties/by/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.transitions.items.properties.by.enum},schema:schema11.properties.states.items.properties.transitions.items.properties.by.enum,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.by,data:data54}];
return false;
}
var valid20 = _errs134 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.to !== undefined){
let data55 = data42.to;
const _errs135 = errors;
if(errors === _errs135){
if(data55 && typeof data55 == "object" && !Array.isArray(data55)){
let missing10;
if(((data55.location === undefined) && (missing10 = "location")) || ((data55.variables === undefined) && (missing10 = "variables"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing10},schema:schema11.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data55}];
return false;
}
else {
if(data55.forced !== undefined){
let data56 = data55.forced;
const _errs137 = errors;
if(true !== data56){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/forced",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.forced,data:data56}];
return false;
}
var valid23 = _errs137 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data55.location !== undefined){
let data57 = data55.location;
const _errs138 = errors;
if(typeof data57 !== "string"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data57}];
return false;
}
var valid23 = _errs138 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data55.variables !== undefined){
let data58 = data55.variables;
const _errs140 = errors;
if(errors === _errs140){
if(data58 && typeof data58 == "object" && !Array.isArray(data58)){
for(const key3 in data58){
let data59 = data58[key3];
const _errs143 = errors;
const _errs144 = errors;
let valid25 = false;
const _errs145 = errors;
if(errors === _errs145){
if(typeof data59 === "string"){
if(!pattern0.test(data59)){
const err30 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data59};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
else {
const err31 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data59};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
var _valid5 = _errs145 === errors;
valid25 = valid25 || _valid5;
if(!valid25){
const _errs147 = errors;
if(typeof data59 !== "boolean"){
const err32 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1],data:data59};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
var _valid5 = _errs147 === errors;
valid25 = valid25 || _valid5;
if(!valid25){
const _errs149 = errors;
if(errors === _errs149){
if(typeof data59 === "string"){
if(!pattern1.test(data59)){
const err33 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2],data:data59};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
else {
const err34 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2],data:data59};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
var _valid5 = _errs149 === errors;
valid25 = valid25 || _valid5;
}
}
if(!valid25){
const err35 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties,data:data59};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs144;
if(vErrors !== null){
if(_errs144){
vErrors.length = _errs144;
}
else {
vErrors = null;
}
}
}
var valid24 = _errs143 === errors;
if(!valid24){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to/variables",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to.properties.variables,data:data58}];
return false;
}
}
var valid23 = _errs140 === errors;
}
else {
var valid23 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.to,data:data55}];
return false;
}
}
var valid20 = _errs135 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.cost !== undefined){
let data60 = data42.cost;
const _errs151 = errors;
if(errors === _errs151){
if(typeof data60 === "string"){
if(!pattern4.test(data60)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data60}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.cost,data:data60}];
return false;
}
}
var valid20 = _errs151 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data42.reset !== undefined){
let data61 = data42.reset;
const _errs153 = errors;
if(typeof data61 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3+"/reset",schemaPath:"#/properties/states/items/properties/transitions/items/properties/reset/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.transitions.items.properties.reset.type,parentSchema:schema11.properties.states.items.properties.transitions.items.properties.reset,data:data61}];
return false;
}
var valid20 = _errs153 === errors;
}
else {
var valid20 = true;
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
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.transitions.items.type,parentSchema:schema11.properties.states.items.properties.transitions.items,data:data42}];
return false;
}
}
var valid19 = _errs110 === errors;
if(!valid19){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.transitions.type,parentSchema:schema11.properties.states.items.properties.transitions,data:data41}];
return false;
}
}
var valid14 = _errs108 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.tables !== undefined){
let data62 = data24.tables;
const _errs155 = errors;
if(errors === _errs155){
if(Array.isArray(data62)){
var valid26 = true;
const len5 = data62.length;
for(let i5=0; i5<len5; i5++){
let data63 = data62[i5];
const _errs157 = errors;
if(errors === _errs157){
if(data63 && typeof data63 == "object" && !Array.isArray(data63)){
let missing11;
if(((data63.needs === undefined) && (missing11 = "needs")) || ((data63.rules === undefined) && (missing11 = "rules"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/required",keyword:"required",params:{missingProperty: missing11},schema:schema11.properties.states.items.properties.tables.items.required,parentSchema:schema11.properties.states.items.properties.tables.items,data:data63}];
return false;
}
else {
if(data63.needs !== undefined){
let data64 = data63.needs;
const _errs159 = errors;
if(errors === _errs159){
if(Array.isArray(data64)){
var valid28 = true;
const len6 = data64.length;
for(let i6=0; i6<len6; i6++){
let data65 = data64[i6];
const _errs161 = errors;
if(errors === _errs161){
if(data65 && typeof data65 == "object" && !Array.isArray(data65)){
let missing12;
if(((((((data65.from === undefined) && (missing12 = "from")) || ((data65.fromClosed === undefined) && (missing12 = "fromClosed"))) || ((data65.to === undefined) && (missing12 = "to"))) || ((data65.toClosed === undefined) && (missing12 = "toClosed"))) || ((data65.slope === undefined) && (missing12 = "slope"))) || ((data65.offset === undefined) && (missing12 = "offset"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/required",keyword:"required",params:{missingProperty: missing12},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data65}];
return false;
}
else {
if(data65.from !== undefined){
let data66 = data65.from;
const _errs163 = errors;
if(errors === _errs163){
if(typeof data66 === "string"){
if(!pattern0.test(data66)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data66}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.from,data:data66}];
return false;
}
}
var valid29 = _errs163 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data65.fromClosed !== undefined){
let data67 = data65.fromClosed;
const _errs165 = errors;
if(typeof data67 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.fromClosed,data:data67}];
return false;
}
var valid29 = _errs165 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data65.to !== undefined){
let data68 = data65.to;
const _errs167 = errors;
if(errors === _errs167){
if(typeof data68 === "string"){
if(!pattern0.test(data68)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data68}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.to,data:data68}];
return false;
}
}
var valid29 = _errs167 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data65.toClosed !== undefined){
let data69 = data65.toClosed;
const _errs169 = errors;
if(typeof data69 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.toClosed,data:data69}];
return false;
}
var valid29 = _errs169 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data65.slope !== undefined){
let data70 = data65.slope;
const _errs171 = errors;
if(errors === _errs171){
if(typeof data70 === "string"){
if(!pattern4.test(data70)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data70}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.slope,data:data70}];
return false;
}
}
var valid29 = _errs171 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data65.offset !== undefined){
let data71 = data65.offset;
const _errs173 = errors;
if(errors === _errs173){
if(typeof data71 === "string"){
if(!pattern0.test(data71)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data71}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6+"/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/properties/offset/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items.properties.offset,data:data71}];
return false;
}
}
var valid29 = _errs173 === errors;
}
else {
var valid29 = true;
}
}
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs/" + i6,schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs.items,data:data65}];
return false;
}
}
var valid28 = _errs161 === errors;
if(!valid28){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/needs",schemaPath:"#/properties/states/items/properties/tables/items/properties/needs/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.needs.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.needs,data:data64}];
return false;
}
}
var valid27 = _errs159 === errors;
}
else {
var valid27 = true;
}
if(valid27){
if(data63.rules !== undefined){
let data72 = data63.rules;
const _errs175 = errors;
if(errors === _errs175){
if(Array.isArray(data72)){
var valid30 = true;
const len7 = data72.length;
for(let i7=0; i7<len7; i7++){
let data73 = data72[i7];
const _errs177 = errors;
if(errors === _errs177){
if(data73 && typeof data73 == "object" && !Array.isArray(data73)){
let missing13;
if(((((data73.from === undefined) && (missing13 = "from")) || ((data73.fromClosed === undefined) && (missing13 = "fromClosed"))) || ((data73.to === undefined) && (missing13 = "to"))) || ((data73.toClosed === undefined) && (missing13 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing13},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data73}];
return false;
}
else {
if(data73.from !== undefined){
let data74 = data73.from;
const _errs179 = errors;
if(errors === _errs179){
if(data74 && typeof data74 == "object" && !Array.isArray(data74)){
let missing14;
if(((data74.base === undefined) && (missing14 = "base")) || ((data74.perMargin === undefined) && (missing14 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/required",keyword:"required",params:{missingProperty: missing14},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data74}];
return false;
}
else {
if(data74.base !== undefined){
let data75 = data74.base;
const _errs181 = errors;
if(errors === _errs181){
if(typeof data75 === "string"){
if(!pattern0.test(data75)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data75}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.base,data:data75}];
return false;
}
}
var valid32 = _errs181 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data74.perMargin !== undefined){
let data76 = data74.perMargin;
const _errs183 = errors;
if(errors === _errs183){
if(typeof data76 === "string"){
if(!pattern4.test(data76)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data76}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.properties.perMargin,data:data76}];
return false;
}
}
var valid32 = _errs183 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/from",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/from/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.from,data:data74}];
return false;
}
}
var valid31 = _errs179 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.fromClosed !== undefined){
let data77 = data73.fromClosed;
const _errs185 = errors;
if(typeof data77 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/fromClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.fromClosed,data:data77}];
return false;
}
var valid31 = _errs185 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.to !== undefined){
let data78 = data73.to;
const _errs187 = errors;
if(errors === _errs187){
if(data78 && typeof data78 == "object" && !Array.isArray(data78)){
let missing15;
if(((data78.base === undefined) && (missing15 = "base")) || ((data78.perMargin === undefined) && (missing15 = "perMargin"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/required",keyword:"required",params:{missingProperty: missing15},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data78}];
return false;
}
else {
if(data78.base !== undefined){
let data79 = data78.base;
const _errs189 = errors;
if(errors === _errs189){
if(typeof data79 === "string"){
if(!pattern0.test(data79)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data79}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.base,data:data79}];
return false;
}
}
var valid33 = _errs189 === errors;
}
else {
var valid33 = true;
}
if(valid33){
if(data78.perMargin !== undefined){
let data80 = data78.perMargin;
const _errs191 = errors;
if(errors === _errs191){
if(typeof data80 === "string"){
if(!pattern4.test(data80)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data80}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.properties.perMargin,data:data80}];
return false;
}
}
var valid33 = _errs191 === errors;
}
else {
var valid33 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/to",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.to,data:data78}];
return false;
}
}
var valid31 = _errs187 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.toClosed !== undefined){
let data81 = data73.toClosed;
const _errs193 = errors;
if(typeof data81 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/toClosed",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.toClosed,data:data81}];
return false;
}
var valid31 = _errs193 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.transition !== undefined){
let data82 = data73.transition;
const _errs195 = errors;
if((!(((typeof data82 == "number") && (!(data82 % 1) && !isNaN(data82))) && (isFinite(data82)))) && (data82 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data82}];
return false;
}
if(errors === _errs195){
if((typeof data82 == "number") && (isFinite(data82))){
if(data82 < 0 || isNaN(data82)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/transition",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.transition,data:data82}];
return false;
}
}
}
var valid31 = _errs195 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.choice !== undefined){
let data83 = data73.choice;
const _errs197 = errors;
if(!(((typeof data83 == "number") && (!(data83 % 1) && !isNaN(data83))) && (isFinite(data83)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data83}];
return false;
}
if(errors === _errs197){
if((typeof data83 == "number") && (isFinite(data83))){
if(data83 < 0 || isNaN(data83)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/choice",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.choice,data:data83}];
return false;
}
}
}
var valid31 = _errs197 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.until !== undefined){
let data84 = data73.until;
const _errs199 = errors;
const _errs200 = errors;
let valid34 = false;
const _errs201 = errors;
if(errors === _errs201){
if(data84 && typeof data84 == "object" && !Array.isArray(data84)){
let missing16;
if(((data84.slope === undefined) && (missing16 = "slope")) || ((data84.offset === undefined) && (missing16 = "offset"))){
const err36 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/required",keyword:"required",params:{missingProperty: missing16},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data84};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
else {
if(data84.slope !== undefined){
let data85 = data84.slope;
const _errs203 = errors;
if(errors === _errs203){
if(typeof data85 === "string"){
if(!pattern4.test(data85)){
const err37 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data85};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
else {
const err38 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/slope",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/slope/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.slope,data:data85};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
var valid35 = _errs203 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data84.offset !== undefined){
let data86 = data84.offset;
const _errs205 = errors;
if(errors === _errs205){
if(data86 && typeof data86 == "object" && !Array.isArray(data86)){
let missing17;
if(((data86.base === undefined) && (missing17 = "base")) || ((data86.perMargin === undefined) && (missing17 = "perMargin"))){
const err39 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/required",keyword:"required",params:{missingProperty: missing17},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.required,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data86};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
else {
if(data86.base !== undefined){
let data87 = data86.base;
const _errs207 = errors;
if(errors === _errs207){
if(typeof data87 === "string"){
if(!pattern0.test(data87)){
const err40 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data87};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
else {
const err41 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/base",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/base/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.base,data:data87};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
var valid36 = _errs207 === errors;
}
else {
var valid36 = true;
}
if(valid36){
if(data86.perMargin !== undefined){
let data88 = data86.perMargin;
const _errs209 = errors;
if(errors === _errs209){
if(typeof data88 === "string"){
if(!pattern4.test(data88)){
const err42 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data88};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
else {
const err43 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset/perMargin",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/properties/perMargin/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.properties.perMargin,data:data88};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
var valid36 = _errs209 === errors;
}
else {
var valid36 = true;
}
}
}
}
else {
const err44 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until/offset",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/properties/offset/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].properties.offset,data:data86};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
var valid35 = _errs205 === errors;
}
else {
var valid35 = true;
}
}
}
}
else {
const err45 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[0],data:data84};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
var _valid6 = _errs201 === errors;
valid34 = valid34 || _valid6;
if(!valid34){
const _errs211 = errors;
if(data84 !== null){
const err46 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf[1],data:data84};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
var _valid6 = _errs211 === errors;
valid34 = valid34 || _valid6;
}
if(!valid34){
const err47 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/until",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/until/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.until,data:data84};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs200;
if(vErrors !== null){
if(_errs200){
vErrors.length = _errs200;
}
else {
vErrors = null;
}
}
}
var valid31 = _errs199 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data73.untilBudget !== undefined){
let data89 = data73.untilBudget;
const _errs213 = errors;
const _errs214 = errors;
let valid37 = false;
const _errs215 = errors;
if(errors === _errs215){
if(typeof data89 === "string"){
if(!pattern0.test(data89)){
const err48 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data89};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
else {
const err49 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[0],data:data89};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
var _valid7 = _errs215 === errors;
valid37 = valid37 || _valid7;
if(!valid37){
const _errs217 = errors;
if(data89 !== null){
const err50 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1].type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf[1],data:data89};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
var _valid7 = _errs217 === errors;
valid37 = valid37 || _valid7;
}
if(!valid37){
const err51 = {instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7+"/untilBudget",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/properties/untilBudget/anyOf",keyword:"anyOf",params:{},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget.anyOf,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items.properties.untilBudget,data:data89};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
validate10.errors = vErrors;
return false;
}
else {
errors = _errs214;
if(vErrors !== null){
if(_errs214){
vErrors.length = _errs214;
}
else {
vErrors = null;
}
}
}
var valid31 = _errs213 === errors;
}
else {
var valid31 = true;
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
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules/" + i7,schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.items.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules.items,data:data73}];
return false;
}
}
var valid30 = _errs177 === errors;
if(!valid30){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5+"/rules",schemaPath:"#/properties/states/items/properties/tables/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.items.properties.rules.type,parentSchema:schema11.properties.states.items.properties.tables.items.properties.rules,data:data72}];
return false;
}
}
var valid27 = _errs175 === errors;
}
else {
var valid27 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables/" + i5,schemaPath:"#/properties/states/items/properties/tables/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.tables.items.type,parentSchema:schema11.properties.states.items.properties.tables.items,data:data63}];
return false;
}
}
var valid26 = _errs157 === errors;
if(!valid26){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/tables",schemaPath:"#/properties/states/items/properties/tables/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.tables.type,parentSchema:schema11.properties.states.items.properties.tables,data:data62}];
return false;
}
}
var valid14 = _errs155 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.entered !== undefined){
let data90 = data24.entered;
const _errs219 = errors;
if(errors === _errs219){
if(Array.isArray(data90)){
var valid38 = true;
const len8 = data90.length;
for(let i8=0; i8<len8; i8++){
let data91 = data90[i8];
const _errs221 = errors;
if(errors === _errs221){
if(data91 && typeof data91 == "object" && !Array.isArray(data91)){
let missing18;
if(((((data91.from === undefined) && (missing18 = "from")) || ((data91.fromClosed === undefined) && (missing18 = "fromClosed"))) || ((data91.to === undefined) && (missing18 = "to"))) || ((data91.toClosed === undefined) && (missing18 = "toClosed"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/required",keyword:"required",params:{missingProperty: missing18},schema:schema11.properties.states.items.properties.entered.items.required,parentSchema:schema11.properties.states.items.properties.entered.items,data:data91}];
return false;
}
else {
if(data91.from !== undefined){
let data92 = data91.from;
const _errs223 = errors;
if(errors === _errs223){
if(typeof data92 === "string"){
if(!pattern0.test(data92)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data92}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/from",schemaPath:"#/properties/states/items/properties/entered/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.from,data:data92}];
return false;
}
}
var valid39 = _errs223 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data91.fromClosed !== undefined){
let data93 = data91.fromClosed;
const _errs225 = errors;
if(typeof data93 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/fromClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.fromClosed,data:data93}];
return false;
}
var valid39 = _errs225 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data91.to !== undefined){
let data94 = data91.to;
const _errs227 = errors;
if(errors === _errs227){
if(typeof data94 === "string"){
if(!pattern0.test(data94)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data94}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/to",schemaPath:"#/properties/states/items/properties/entered/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.entered.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.to,data:data94}];
return false;
}
}
var valid39 = _errs227 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data91.toClosed !== undefined){
let data95 = data91.toClosed;
const _errs229 = errors;
if(typeof data95 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8+"/toClosed",schemaPath:"#/properties/states/items/properties/entered/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.entered.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.entered.items.properties.toClosed,data:data95}];
return false;
}
var valid39 = _errs229 === errors;
}
else {
var valid39 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered/" + i8,schemaPath:"#/properties/states/items/properties/entered/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.entered.items.type,parentSchema:schema11.properties.states.items.properties.entered.items,data:data91}];
return false;
}
}
var valid38 = _errs221 === errors;
if(!valid38){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/entered",schemaPath:"#/properties/states/items/properties/entered/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.entered.type,parentSchema:schema11.properties.states.items.properties.entered,data:data90}];
return false;
}
}
var valid14 = _errs219 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data24.replies !== undefined){
let data96 = data24.replies;
const _errs231 = errors;
if(errors === _errs231){
if(Array.isArray(data96)){
var valid40 = true;
const len9 = data96.length;
for(let i9=0; i9<len9; i9++){
let data97 = data96[i9];
const _errs233 = errors;
if(errors === _errs233){
if(data97 && typeof data97 == "object" && !Array.isArray(data97)){
let missing19;
if((((((data97.from === undefined) && (missing19 = "from")) || ((data97.fromClosed === undefined) && (missing19 = "fromClosed"))) || ((data97.to === undefined) && (missing19 = "to"))) || ((data97.toClosed === undefined) && (missing19 = "toClosed"))) || ((data97.moment === undefined) && (missing19 = "moment"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/required",keyword:"required",params:{missingProperty: missing19},schema:schema11.properties.states.items.properties.replies.items.required,parentSchema:schema11.properties.states.items.properties.replies.items,data:data97}];
return false;
}
else {
if(data97.from !== undefined){
let data98 = data97.from;
const _errs235 = errors;
if(errors === _errs235){
if(typeof data98 === "string"){
if(!pattern0.test(data98)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data98}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/from",schemaPath:"#/properties/states/items/properties/replies/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.from.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.from,data:data98}];
return false;
}
}
var valid41 = _errs235 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.fromClosed !== undefined){
let data99 = data97.fromClosed;
const _errs237 = errors;
if(typeof data99 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/fromClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/fromClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.fromClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.fromClosed,data:data99}];
return false;
}
var valid41 = _errs237 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.to !== undefined){
let data100 = data97.to;
const _errs239 = errors;
if(errors === _errs239){
if(typeof data100 === "string"){
if(!pattern0.test(data100)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data100}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/to",schemaPath:"#/properties/states/items/properties/replies/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.to.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.to,data:data100}];
return false;
}
}
var valid41 = _errs239 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.toClosed !== undefined){
let data101 = data97.toClosed;
const _errs241 = errors;
if(typeof data101 !== "boolean"){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/toClosed",schemaPath:"#/properties/states/items/properties/replies/items/properties/toClosed/type",keyword:"type",params:{type: "boolean"},schema:schema11.properties.states.items.properties.replies.items.properties.toClosed.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.toClosed,data:data101}];
return false;
}
var valid41 = _errs241 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.transition !== undefined){
let data102 = data97.transition;
const _errs243 = errors;
if((!(((typeof data102 == "number") && (!(data102 % 1) && !isNaN(data102))) && (isFinite(data102)))) && (data102 !== null)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/type",keyword:"type",params:{type: schema11.properties.states.items.properties.replies.items.properties.transition.type},schema:schema11.properties.states.items.properties.replies.items.properties.transition.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data102}];
return false;
}
if(errors === _errs243){
if((typeof data102 == "number") && (isFinite(data102))){
if(data102 < 0 || isNaN(data102)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/transition",schemaPath:"#/properties/states/items/properties/replies/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.transition,data:data102}];
return false;
}
}
}
var valid41 = _errs243 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.choice !== undefined){
let data103 = data97.choice;
const _errs245 = errors;
if(!(((typeof data103 == "number") && (!(data103 % 1) && !isNaN(data103))) && (isFinite(data103)))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema11.properties.states.items.properties.replies.items.properties.choice.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data103}];
return false;
}
if(errors === _errs245){
if((typeof data103 == "number") && (isFinite(data103))){
if(data103 < 0 || isNaN(data103)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/choice",schemaPath:"#/properties/states/items/properties/replies/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema11.properties.states.items.properties.replies.items.properties.choice,data:data103}];
return false;
}
}
}
var valid41 = _errs245 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data97.moment !== undefined){
let data104 = data97.moment;
const _errs247 = errors;
if(errors === _errs247){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
const tag0 = data104.kind;
if(typeof tag0 == "string"){
if(tag0 === "now"){
const _errs250 = errors;
if(errors === _errs250){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
let missing20;
if((data104.kind === undefined) && (missing20 = "kind")){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/required",keyword:"required",params:{missingProperty: missing20},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data104}];
return false;
}
else {
if(data104.kind !== undefined){
let data105 = data104.kind;
if("now" !== data105){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/properties/kind/const",keyword:"const",params:{allowedValue: "now"},schema:"now",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].properties.kind,data:data105}];
return false;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/0/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[0],data:data104}];
return false;
}
}
}
else if(tag0 === "at"){
const _errs253 = errors;
if(errors === _errs253){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
let missing21;
if(((data104.kind === undefined) && (missing21 = "kind")) || ((data104.at === undefined) && (missing21 = "at"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/required",keyword:"required",params:{missingProperty: missing21},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data104}];
return false;
}
else {
if(data104.kind !== undefined){
let data106 = data104.kind;
const _errs255 = errors;
if("at" !== data106){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/kind/const",keyword:"const",params:{allowedValue: "at"},schema:"at",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.kind,data:data106}];
return false;
}
var valid46 = _errs255 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data104.at !== undefined){
let data107 = data104.at;
const _errs256 = errors;
if(errors === _errs256){
if(typeof data107 === "string"){
if(!pattern0.test(data107)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data107}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].properties.at,data:data107}];
return false;
}
}
var valid46 = _errs256 === errors;
}
else {
var valid46 = true;
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/1/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[1],data:data104}];
return false;
}
}
}
else if(tag0 === "before"){
const _errs258 = errors;
if(errors === _errs258){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
let missing22;
if(((((data104.kind === undefined) && (missing22 = "kind")) || ((data104.at === undefined) && (missing22 = "at"))) || ((data104.room === undefined) && (missing22 = "room"))) || ((data104.pace === undefined) && (missing22 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing22},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data104}];
return false;
}
else {
if(data104.kind !== undefined){
let data108 = data104.kind;
const _errs260 = errors;
if(!((data108 === "before") || (data108 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data108}];
return false;
}
var valid48 = _errs260 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data104.at !== undefined){
let data109 = data104.at;
const _errs261 = errors;
if(errors === _errs261){
if(typeof data109 === "string"){
if(!pattern0.test(data109)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data109}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data109}];
return false;
}
}
var valid48 = _errs261 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data104.room !== undefined){
let data110 = data104.room;
const _errs263 = errors;
if(errors === _errs263){
if(typeof data110 === "string"){
if(!pattern0.test(data110)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data110}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data110}];
return false;
}
}
var valid48 = _errs263 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data104.pace !== undefined){
let data111 = data104.pace;
const _errs265 = errors;
if(errors === _errs265){
if(typeof data111 === "string"){
if(!pattern0.test(data111)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data111}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data111}];
return false;
}
}
var valid48 = _errs265 === errors;
}
else {
var valid48 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data104}];
return false;
}
}
}
else if(tag0 === "after"){
const _errs267 = errors;
if(errors === _errs267){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
let missing23;
if(((((data104.kind === undefined) && (missing23 = "kind")) || ((data104.at === undefined) && (missing23 = "at"))) || ((data104.room === undefined) && (missing23 = "room"))) || ((data104.pace === undefined) && (missing23 = "pace"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/required",keyword:"required",params:{missingProperty: missing23},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data104}];
return false;
}
else {
if(data104.kind !== undefined){
let data112 = data104.kind;
const _errs269 = errors;
if(!((data112 === "before") || (data112 === "after"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/kind/enum",keyword:"enum",params:{allowedValues: schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind.enum,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.kind,data:data112}];
return false;
}
var valid50 = _errs269 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data104.at !== undefined){
let data113 = data104.at;
const _errs270 = errors;
if(errors === _errs270){
if(typeof data113 === "string"){
if(!pattern0.test(data113)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data113}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/at",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/at/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.at,data:data113}];
return false;
}
}
var valid50 = _errs270 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data104.room !== undefined){
let data114 = data104.room;
const _errs272 = errors;
if(errors === _errs272){
if(typeof data114 === "string"){
if(!pattern0.test(data114)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data114}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/room",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/room/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.room,data:data114}];
return false;
}
}
var valid50 = _errs272 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data104.pace !== undefined){
let data115 = data104.pace;
const _errs274 = errors;
if(errors === _errs274){
if(typeof data115 === "string"){
if(!pattern0.test(data115)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data115}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/pace",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/properties/pace/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].properties.pace,data:data115}];
return false;
}
}
var valid50 = _errs274 === errors;
}
else {
var valid50 = true;
}
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/2/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[2],data:data104}];
return false;
}
}
}
else if(tag0 === "late"){
const _errs276 = errors;
if(errors === _errs276){
if(data104 && typeof data104 == "object" && !Array.isArray(data104)){
let missing24;
if((((data104.kind === undefined) && (missing24 = "kind")) || ((data104.after === undefined) && (missing24 = "after"))) || ((data104.rest === undefined) && (missing24 = "rest"))){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/required",keyword:"required",params:{missingProperty: missing24},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].required,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data104}];
return false;
}
else {
if(data104.kind !== undefined){
let data116 = data104.kind;
const _errs278 = errors;
if("late" !== data116){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/kind",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/kind/const",keyword:"const",params:{allowedValue: "late"},schema:"late",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.kind,data:data116}];
return false;
}
var valid52 = _errs278 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data104.after !== undefined){
let data117 = data104.after;
const _errs279 = errors;
if(errors === _errs279){
if(typeof data117 === "string"){
if(!pattern0.test(data117)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data117}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/after",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/after/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.after,data:data117}];
return false;
}
}
var valid52 = _errs279 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data104.rest !== undefined){
let data118 = data104.rest;
const _errs281 = errors;
if(errors === _errs281){
if(typeof data118 === "string"){
if(!pattern0.test(data118)){
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data118}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment/rest",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/properties/rest/type",keyword:"type",params:{type: "string"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].properties.rest,data:data118}];
return false;
}
}
var valid52 = _errs281 === errors;
}
else {
var valid52 = true;
}
}
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/oneOf/3/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3].type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment.oneOf[3],data:data104}];
return false;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data104}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/discriminator",keyword:"discriminator",params:{error: "tag", tag: "kind", tagValue: tag0},schema:schema11.properties.states.items.properties.replies.items.properties.moment.discriminator,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data104}];
return false;
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9+"/moment",schemaPath:"#/properties/states/items/properties/replies/items/properties/moment/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.properties.moment.type,parentSchema:schema11.properties.states.items.properties.replies.items.properties.moment,data:data104}];
return false;
}
}
var valid41 = _errs247 === errors;
}
else {
var valid41 = true;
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
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies/" + i9,schemaPath:"#/properties/states/items/properties/replies/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.properties.replies.items.type,parentSchema:schema11.properties.states.items.properties.replies.items,data:data97}];
return false;
}
}
var valid40 = _errs233 === errors;
if(!valid40){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states/" + i1+"/replies",schemaPath:"#/properties/states/items/properties/replies/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.items.properties.replies.type,parentSchema:schema11.properties.states.items.properties.replies,data:data96}];
return false;
}
}
var valid14 = _errs231 === errors;
}
else {
var valid14 = true;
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
validate10.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema11.properties.states.items.type,parentSchema:schema11.properties.states.items,data:data24}];
return false;
}
}
var valid13 = _errs69 === errors;
if(!valid13){
break;
}
}
}
else {
validate10.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema11.properties.states.type,parentSchema:schema11.properties.states,data:data23}];
return false;
}
}
var valid0 = _errs67 === errors;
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
validate10.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema11.type,parentSchema:schema11,data}];
return false;
}
}
validate10.errors = vErrors;
return errors === 0;
}

export const validateRules: ValidateFunction = validate11;
const schema12 = {"type":"object","required":["version","kind","clocks","start","controller","states"],"properties":{"version":{"const":1},"kind":{"const":"rules"},"clocks":{"type":"array","items":{"type":"string"}},"start":{"type":"object","required":["location","variables","clocks","cost"],"properties":{"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"clocks":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"bound":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"controller":{"type":"object","required":["promise","basis","epsilon"],"properties":{"promise":{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"basis":{"enum":["value","upper","bound"]},"epsilon":{"type":"string","pattern":"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"}}},"states":{"type":"array","items":{"type":"object","required":["location","variables","rate","transitions","rules"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}},"rate":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"finalCost":{"anyOf":[{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"null"}]},"transitions":{"type":"array","items":{"type":"object","required":["line","by","to","cost","resets"],"properties":{"transition":{"type":["integer","null"],"minimum":0},"edges":{"type":"array","items":{"type":"object","required":["process","from","to","line"],"properties":{"process":{"type":"string"},"from":{"type":"string"},"to":{"type":"string"},"line":{"type":"integer","minimum":1},"name":{"type":"string"}}}},"channel":{"type":"string"},"name":{"type":["string","null"]},"line":{"type":"integer","minimum":1},"by":{"enum":["controller","environment"]},"to":{"type":"object","required":["location","variables"],"properties":{"forced":{"const":true},"location":{"type":"string"},"variables":{"type":"object","additionalProperties":{"anyOf":[{"type":"string","pattern":"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},{"type":"boolean"},{"type":"string","pattern":"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"}]}}}},"cost":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"resets":{"type":"array","items":{"type":"string"}}}}},"rules":{"type":"array","items":{"type":"object","required":["when","until"],"properties":{"when":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"until":{"type":"array","items":{"type":"object","required":["constant","clocks","budget","strict"],"properties":{"constant":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"clocks":{"type":"array","items":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"}},"budget":{"type":"string","pattern":"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},"strict":{"type":"boolean"}}}},"transition":{"type":["integer","null"],"minimum":0},"choice":{"type":"integer","minimum":0}}}}}}}}};

function validate11(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((((data.version === undefined) && (missing0 = "version")) || ((data.kind === undefined) && (missing0 = "kind"))) || ((data.clocks === undefined) && (missing0 = "clocks"))) || ((data.start === undefined) && (missing0 = "start"))) || ((data.controller === undefined) && (missing0 = "controller"))) || ((data.states === undefined) && (missing0 = "states"))){
validate11.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},schema:schema12.required,parentSchema:schema12,data}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(1 !== data0){
validate11.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/const",keyword:"const",params:{allowedValue: 1},schema:1,parentSchema:schema12.properties.version,data:data0}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.kind !== undefined){
let data1 = data.kind;
const _errs2 = errors;
if("rules" !== data1){
validate11.errors = [{instancePath:instancePath+"/kind",schemaPath:"#/properties/kind/const",keyword:"const",params:{allowedValue: "rules"},schema:"rules",parentSchema:schema12.properties.kind,data:data1}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.clocks !== undefined){
let data2 = data.clocks;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data2)){
var valid1 = true;
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
const _errs5 = errors;
if(typeof data3 !== "string"){
validate11.errors = [{instancePath:instancePath+"/clocks/" + i0,schemaPath:"#/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.clocks.items.type,parentSchema:schema12.properties.clocks.items,data:data3}];
return false;
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/clocks",schemaPath:"#/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.clocks.type,parentSchema:schema12.properties.clocks,data:data2}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.start !== undefined){
let data4 = data.start;
const _errs7 = errors;
if(errors === _errs7){
if(data4 && typeof data4 == "object" && !Array.isArray(data4)){
let missing1;
if(((((data4.location === undefined) && (missing1 = "location")) || ((data4.variables === undefined) && (missing1 = "variables"))) || ((data4.clocks === undefined) && (missing1 = "clocks"))) || ((data4.cost === undefined) && (missing1 = "cost"))){
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/required",keyword:"required",params:{missingProperty: missing1},schema:schema12.properties.start.required,parentSchema:schema12.properties.start,data:data4}];
return false;
}
else {
if(data4.location !== undefined){
let data5 = data4.location;
const _errs9 = errors;
if(typeof data5 !== "string"){
validate11.errors = [{instancePath:instancePath+"/start/location",schemaPath:"#/properties/start/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.location.type,parentSchema:schema12.properties.start.properties.location,data:data5}];
return false;
}
var valid2 = _errs9 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.variables !== undefined){
let data6 = data4.variables;
const _errs11 = errors;
if(errors === _errs11){
if(data6 && typeof data6 == "object" && !Array.isArray(data6)){
for(const key0 in data6){
let data7 = data6[key0];
const _errs14 = errors;
const _errs15 = errors;
let valid4 = false;
const _errs16 = errors;
if(errors === _errs16){
if(typeof data7 === "string"){
if(!pattern0.test(data7)){
const err0 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0],data:data7};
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
const err1 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[0],data:data7};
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
valid4 = valid4 || _valid0;
if(!valid4){
const _errs18 = errors;
if(typeof data7 !== "boolean"){
const err2 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[1],data:data7};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
var _valid0 = _errs18 === errors;
valid4 = valid4 || _valid0;
if(!valid4){
const _errs20 = errors;
if(errors === _errs20){
if(typeof data7 === "string"){
if(!pattern1.test(data7)){
const err3 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[2],data:data7};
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
const err4 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema12.properties.start.properties.variables.additionalProperties.anyOf[2],data:data7};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs20 === errors;
valid4 = valid4 || _valid0;
}
}
if(!valid4){
const err5 = {instancePath:instancePath+"/start/variables/" + key0.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.start.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.start.properties.variables.additionalProperties,data:data7};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
validate11.errors = vErrors;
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
var valid3 = _errs14 === errors;
if(!valid3){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/variables",schemaPath:"#/properties/start/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.properties.variables.type,parentSchema:schema12.properties.start.properties.variables,data:data6}];
return false;
}
}
var valid2 = _errs11 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.clocks !== undefined){
let data8 = data4.clocks;
const _errs22 = errors;
if(errors === _errs22){
if(data8 && typeof data8 == "object" && !Array.isArray(data8)){
for(const key1 in data8){
let data9 = data8[key1];
const _errs25 = errors;
const _errs26 = errors;
let valid6 = false;
const _errs27 = errors;
if(errors === _errs27){
if(typeof data9 === "string"){
if(!pattern0.test(data9)){
const err6 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[0],data:data9};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
var _valid1 = _errs27 === errors;
valid6 = valid6 || _valid1;
if(!valid6){
const _errs29 = errors;
if(typeof data9 !== "boolean"){
const err8 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[1],data:data9};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
var _valid1 = _errs29 === errors;
valid6 = valid6 || _valid1;
if(!valid6){
const _errs31 = errors;
if(errors === _errs31){
if(typeof data9 === "string"){
if(!pattern1.test(data9)){
const err9 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[2],data:data9};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[2].type,parentSchema:schema12.properties.start.properties.clocks.additionalProperties.anyOf[2],data:data9};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
var _valid1 = _errs31 === errors;
valid6 = valid6 || _valid1;
}
}
if(!valid6){
const err11 = {instancePath:instancePath+"/start/clocks/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/start/properties/clocks/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.start.properties.clocks.additionalProperties.anyOf,parentSchema:schema12.properties.start.properties.clocks.additionalProperties,data:data9};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs26;
if(vErrors !== null){
if(_errs26){
vErrors.length = _errs26;
}
else {
vErrors = null;
}
}
}
var valid5 = _errs25 === errors;
if(!valid5){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/clocks",schemaPath:"#/properties/start/properties/clocks/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.properties.clocks.type,parentSchema:schema12.properties.start.properties.clocks,data:data8}];
return false;
}
}
var valid2 = _errs22 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data4.cost !== undefined){
let data10 = data4.cost;
const _errs33 = errors;
if(errors === _errs33){
if(typeof data10 === "string"){
if(!pattern4.test(data10)){
validate11.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.start.properties.cost,data:data10}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start/cost",schemaPath:"#/properties/start/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema12.properties.start.properties.cost.type,parentSchema:schema12.properties.start.properties.cost,data:data10}];
return false;
}
}
var valid2 = _errs33 === errors;
}
else {
var valid2 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/start",schemaPath:"#/properties/start/type",keyword:"type",params:{type: "object"},schema:schema12.properties.start.type,parentSchema:schema12.properties.start,data:data4}];
return false;
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bound !== undefined){
let data11 = data.bound;
const _errs35 = errors;
const _errs36 = errors;
let valid7 = false;
const _errs37 = errors;
if(errors === _errs37){
if(typeof data11 === "string"){
if(!pattern4.test(data11)){
const err12 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.bound.anyOf[0],data:data11};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
else {
const err13 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.bound.anyOf[0].type,parentSchema:schema12.properties.bound.anyOf[0],data:data11};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
var _valid2 = _errs37 === errors;
valid7 = valid7 || _valid2;
if(!valid7){
const _errs39 = errors;
if(data11 !== null){
const err14 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema12.properties.bound.anyOf[1].type,parentSchema:schema12.properties.bound.anyOf[1],data:data11};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
var _valid2 = _errs39 === errors;
valid7 = valid7 || _valid2;
}
if(!valid7){
const err15 = {instancePath:instancePath+"/bound",schemaPath:"#/properties/bound/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.bound.anyOf,parentSchema:schema12.properties.bound,data:data11};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs36;
if(vErrors !== null){
if(_errs36){
vErrors.length = _errs36;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs35 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.controller !== undefined){
let data12 = data.controller;
const _errs41 = errors;
if(errors === _errs41){
if(data12 && typeof data12 == "object" && !Array.isArray(data12)){
let missing2;
if((((data12.promise === undefined) && (missing2 = "promise")) || ((data12.basis === undefined) && (missing2 = "basis"))) || ((data12.epsilon === undefined) && (missing2 = "epsilon"))){
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/required",keyword:"required",params:{missingProperty: missing2},schema:schema12.properties.controller.required,parentSchema:schema12.properties.controller,data:data12}];
return false;
}
else {
if(data12.promise !== undefined){
let data13 = data12.promise;
const _errs43 = errors;
if(errors === _errs43){
if(typeof data13 === "string"){
if(!pattern0.test(data13)){
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.controller.properties.promise,data:data13}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller/promise",schemaPath:"#/properties/controller/properties/promise/type",keyword:"type",params:{type: "string"},schema:schema12.properties.controller.properties.promise.type,parentSchema:schema12.properties.controller.properties.promise,data:data13}];
return false;
}
}
var valid8 = _errs43 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data12.basis !== undefined){
let data14 = data12.basis;
const _errs45 = errors;
if(!(((data14 === "value") || (data14 === "upper")) || (data14 === "bound"))){
validate11.errors = [{instancePath:instancePath+"/controller/basis",schemaPath:"#/properties/controller/properties/basis/enum",keyword:"enum",params:{allowedValues: schema12.properties.controller.properties.basis.enum},schema:schema12.properties.controller.properties.basis.enum,parentSchema:schema12.properties.controller.properties.basis,data:data14}];
return false;
}
var valid8 = _errs45 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data12.epsilon !== undefined){
let data15 = data12.epsilon;
const _errs46 = errors;
if(errors === _errs46){
if(typeof data15 === "string"){
if(!pattern7.test(data15)){
validate11.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/pattern",keyword:"pattern",params:{pattern: "^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.controller.properties.epsilon,data:data15}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller/epsilon",schemaPath:"#/properties/controller/properties/epsilon/type",keyword:"type",params:{type: "string"},schema:schema12.properties.controller.properties.epsilon.type,parentSchema:schema12.properties.controller.properties.epsilon,data:data15}];
return false;
}
}
var valid8 = _errs46 === errors;
}
else {
var valid8 = true;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/controller",schemaPath:"#/properties/controller/type",keyword:"type",params:{type: "object"},schema:schema12.properties.controller.type,parentSchema:schema12.properties.controller,data:data12}];
return false;
}
}
var valid0 = _errs41 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.states !== undefined){
let data16 = data.states;
const _errs48 = errors;
if(errors === _errs48){
if(Array.isArray(data16)){
var valid9 = true;
const len1 = data16.length;
for(let i1=0; i1<len1; i1++){
let data17 = data16[i1];
const _errs50 = errors;
if(errors === _errs50){
if(data17 && typeof data17 == "object" && !Array.isArray(data17)){
let missing3;
if((((((data17.location === undefined) && (missing3 = "location")) || ((data17.variables === undefined) && (missing3 = "variables"))) || ((data17.rate === undefined) && (missing3 = "rate"))) || ((data17.transitions === undefined) && (missing3 = "transitions"))) || ((data17.rules === undefined) && (missing3 = "rules"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/required",keyword:"required",params:{missingProperty: missing3},schema:schema12.properties.states.items.required,parentSchema:schema12.properties.states.items,data:data17}];
return false;
}
else {
if(data17.forced !== undefined){
let data18 = data17.forced;
const _errs52 = errors;
if(true !== data18){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/forced",schemaPath:"#/properties/states/items/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema12.properties.states.items.properties.forced,data:data18}];
return false;
}
var valid10 = _errs52 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.location !== undefined){
let data19 = data17.location;
const _errs53 = errors;
if(typeof data19 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/location",schemaPath:"#/properties/states/items/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.location.type,parentSchema:schema12.properties.states.items.properties.location,data:data19}];
return false;
}
var valid10 = _errs53 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.variables !== undefined){
let data20 = data17.variables;
const _errs55 = errors;
if(errors === _errs55){
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
for(const key2 in data20){
let data21 = data20[key2];
const _errs58 = errors;
const _errs59 = errors;
let valid12 = false;
const _errs60 = errors;
if(errors === _errs60){
if(typeof data21 === "string"){
if(!pattern0.test(data21)){
const err16 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data21};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[0],data:data21};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
var _valid3 = _errs60 === errors;
valid12 = valid12 || _valid3;
if(!valid12){
const _errs62 = errors;
if(typeof data21 !== "boolean"){
const err18 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[1],data:data21};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
var _valid3 = _errs62 === errors;
valid12 = valid12 || _valid3;
if(!valid12){
const _errs64 = errors;
if(errors === _errs64){
if(typeof data21 === "string"){
if(!pattern1.test(data21)){
const err19 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[2],data:data21};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
else {
const err20 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf[2],data:data21};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
var _valid3 = _errs64 === errors;
valid12 = valid12 || _valid3;
}
}
if(!valid12){
const err21 = {instancePath:instancePath+"/states/" + i1+"/variables/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.states.items.properties.variables.additionalProperties,data:data21};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs59;
if(vErrors !== null){
if(_errs59){
vErrors.length = _errs59;
}
else {
vErrors = null;
}
}
}
var valid11 = _errs58 === errors;
if(!valid11){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/variables",schemaPath:"#/properties/states/items/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.variables.type,parentSchema:schema12.properties.states.items.properties.variables,data:data20}];
return false;
}
}
var valid10 = _errs55 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.rate !== undefined){
let data22 = data17.rate;
const _errs66 = errors;
if(errors === _errs66){
if(typeof data22 === "string"){
if(!pattern4.test(data22)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rate,data:data22}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rate",schemaPath:"#/properties/states/items/properties/rate/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rate.type,parentSchema:schema12.properties.states.items.properties.rate,data:data22}];
return false;
}
}
var valid10 = _errs66 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.finalCost !== undefined){
let data23 = data17.finalCost;
const _errs68 = errors;
const _errs69 = errors;
let valid13 = false;
const _errs70 = errors;
if(errors === _errs70){
if(typeof data23 === "string"){
if(!pattern4.test(data23)){
const err22 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data23};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
else {
const err23 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.finalCost.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[0],data:data23};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
var _valid4 = _errs70 === errors;
valid13 = valid13 || _valid4;
if(!valid13){
const _errs72 = errors;
if(data23 !== null){
const err24 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf/1/type",keyword:"type",params:{type: "null"},schema:schema12.properties.states.items.properties.finalCost.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.finalCost.anyOf[1],data:data23};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
var _valid4 = _errs72 === errors;
valid13 = valid13 || _valid4;
}
if(!valid13){
const err25 = {instancePath:instancePath+"/states/" + i1+"/finalCost",schemaPath:"#/properties/states/items/properties/finalCost/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.finalCost.anyOf,parentSchema:schema12.properties.states.items.properties.finalCost,data:data23};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs69;
if(vErrors !== null){
if(_errs69){
vErrors.length = _errs69;
}
else {
vErrors = null;
}
}
}
var valid10 = _errs68 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.transitions !== undefined){
let data24 = data17.transitions;
const _errs74 = errors;
if(errors === _errs74){
if(Array.isArray(data24)){
var valid14 = true;
const len2 = data24.length;
for(let i2=0; i2<len2; i2++){
let data25 = data24[i2];
const _errs76 = errors;
if(errors === _errs76){
if(data25 && typeof data25 == "object" && !Array.isArray(data25)){
let missing4;
if((((((data25.line === undefined) && (missing4 = "line")) || ((data25.by === undefined) && (missing4 = "by"))) || ((data25.to === undefined) && (missing4 = "to"))) || ((data25.cost === undefined) && (missing4 = "cost"))) || ((data25.resets === undefined) && (missing4 = "resets"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/required",keyword:"required",params:{missingProperty: missing4},schema:schema12.properties.states.items.properties.transitions.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data25}];
return false;
}
else {
if(data25.transition !== undefined){
let data26 = data25.transition;
const _errs78 = errors;
if((!(((typeof data26 == "number") && (!(data26 % 1) && !isNaN(data26))) && (isFinite(data26)))) && (data26 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.transition.type},schema:schema12.properties.states.items.properties.transitions.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data26}];
return false;
}
if(errors === _errs78){
if((typeof data26 == "number") && (isFinite(data26))){
if(data26 < 0 || isNaN(data26)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/transition",schemaPath:"#/properties/states/items/properties/transitions/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.transition,data:data26}];
return false;
}
}
}
var valid15 = _errs78 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.edges !== undefined){
let data27 = data25.edges;
const _errs80 = errors;
if(errors === _errs80){
if(Array.isArray(data27)){
var valid16 = true;
const len3 = data27.length;
for(let i3=0; i3<len3; i3++){
let data28 = data27[i3];
const _errs82 = errors;
if(errors === _errs82){
if(data28 && typeof data28 == "object" && !Array.isArray(data28)){
let missing5;
if(((((data28.process === undefined) && (missing5 = "process")) || ((data28.from === undefined) && (missing5 = "from"))) || ((data28.to === undefined) && (missing5 = "to"))) || ((data28.line === undefined) && (missing5 = "line"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/required",keyword:"required",params:{missingProperty: missing5},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data28}];
return false;
}
else {
if(data28.process !== undefined){
let data29 = data28.process;
const _errs84 = errors;
if(typeof data29 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/process",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/process/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.process,data:data29}];
return false;
}
var valid17 = _errs84 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.from !== undefined){
let data30 = data28.from;
const _errs86 = errors;
if(typeof data30 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/from",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/from/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.from,data:data30}];
return false;
}
var valid17 = _errs86 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.to !== undefined){
let data31 = data28.to;
const _errs88 = errors;
if(typeof data31 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/to/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.to,data:data31}];
return false;
}
var valid17 = _errs88 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.line !== undefined){
let data32 = data28.line;
const _errs90 = errors;
if(!(((typeof data32 == "number") && (!(data32 % 1) && !isNaN(data32))) && (isFinite(data32)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data32}];
return false;
}
if(errors === _errs90){
if((typeof data32 == "number") && (isFinite(data32))){
if(data32 < 1 || isNaN(data32)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.line,data:data32}];
return false;
}
}
}
var valid17 = _errs90 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data28.name !== undefined){
let data33 = data28.name;
const _errs92 = errors;
if(typeof data33 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/properties/name/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.name.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.properties.name,data:data33}];
return false;
}
var valid17 = _errs92 === errors;
}
else {
var valid17 = true;
}
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges/" + i3,schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges.items,data:data28}];
return false;
}
}
var valid16 = _errs82 === errors;
if(!valid16){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/edges",schemaPath:"#/properties/states/items/properties/transitions/items/properties/edges/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.items.properties.edges.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.edges,data:data27}];
return false;
}
}
var valid15 = _errs80 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.channel !== undefined){
let data34 = data25.channel;
const _errs94 = errors;
if(typeof data34 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/channel",schemaPath:"#/properties/states/items/properties/transitions/items/properties/channel/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.channel.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.channel,data:data34}];
return false;
}
var valid15 = _errs94 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.name !== undefined){
let data35 = data25.name;
const _errs96 = errors;
if((typeof data35 !== "string") && (data35 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/name",schemaPath:"#/properties/states/items/properties/transitions/items/properties/name/type",keyword:"type",params:{type: schema12.properties.states.items.properties.transitions.items.properties.name.type},schema:schema12.properties.states.items.properties.transitions.items.properties.name.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.name,data:data35}];
return false;
}
var valid15 = _errs96 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.line !== undefined){
let data36 = data25.line;
const _errs98 = errors;
if(!(((typeof data36 == "number") && (!(data36 % 1) && !isNaN(data36))) && (isFinite(data36)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.transitions.items.properties.line.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data36}];
return false;
}
if(errors === _errs98){
if((typeof data36 == "number") && (isFinite(data36))){
if(data36 < 1 || isNaN(data36)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/line",schemaPath:"#/properties/states/items/properties/transitions/items/properties/line/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},schema:1,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.line,data:data36}];
return false;
}
}
}
var valid15 = _errs98 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.by !== undefined){
let data37 = data25.by;
const _errs100 = errors;
if(!((data37 === "controller") || (data37 === "environment"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/by",schemaPath:"#/properties/states/items/properties/transitions/items/properties/by/enum",keyword:"enum",params:{allowedValues: schema12.properties.states.items.properties.transitions.items.properties.by.enum},schema:schema12.properties.states.items.properties.transitions.items.properties.by.enum,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.by,data:data37}];
return false;
}
var valid15 = _errs100 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.to !== undefined){
let data38 = data25.to;
const _errs101 = errors;
if(errors === _errs101){
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
let missing6;
if(((data38.location === undefined) && (missing6 = "location")) || ((data38.variables === undefined) && (missing6 = "variables"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/required",keyword:"required",params:{missingProperty: missing6},schema:schema12.properties.states.items.properties.transitions.items.properties.to.required,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data38}];
return false;
}
else {
if(data38.forced !== undefined){
let data39 = data38.forced;
const _errs103 = errors;
if(true !== data39){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/forced",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/forced/const",keyword:"const",params:{allowedValue: true},schema:true,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.forced,data:data39}];
return false;
}
var valid18 = _errs103 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data38.location !== undefined){
let data40 = data38.location;
const _errs104 = errors;
if(typeof data40 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/location",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/location/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.location,data:data40}];
return false;
}
var valid18 = _errs104 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data38.variables !== undefined){
let data41 = data38.variables;
const _errs106 = errors;
if(errors === _errs106){
if(data41 && typeof data41 == "object" && !Array.isArray(data41)){
for(const key3 in data41){
let data42 = data41[key3];
const _errs109 = errors;
const _errs110 = errors;
let valid20 = false;
const _errs111 = errors;
if(errors === _errs111){
if(typeof data42 === "string"){
if(!pattern0.test(data42)){
const err26 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/pattern",keyword:"pattern",params:{pattern: "^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?inf|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data42};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
else {
const err27 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/0/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0].type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[0],data:data42};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
var _valid5 = _errs111 === errors;
valid20 = valid20 || _valid5;
if(!valid20){
const _errs113 = errors;
if(typeof data42 !== "boolean"){
const err28 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/1/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1].type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[1],data:data42};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
var _valid5 = _errs113 === errors;
valid20 = valid20 || _valid5;
if(!valid20){
const _errs115 = errors;
if(errors === _errs115){
if(typeof data42 === "string"){
if(!pattern1.test(data42)){
const err29 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/2/pattern",keyword:"pattern",params:{pattern: "^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$"},schema:"^[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2],data:data42};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
else {
const err30 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf/2/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2].type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf[2],data:data42};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
var _valid5 = _errs115 === errors;
valid20 = valid20 || _valid5;
}
}
if(!valid20){
const err31 = {instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables/" + key3.replace(/~/g, "~0").replace(/\//g, "~1"),schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/additionalProperties/anyOf",keyword:"anyOf",params:{},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties.anyOf,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.additionalProperties,data:data42};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
validate11.errors = vErrors;
return false;
}
else {
errors = _errs110;
if(vErrors !== null){
if(_errs110){
vErrors.length = _errs110;
}
else {
vErrors = null;
}
}
}
var valid19 = _errs109 === errors;
if(!valid19){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to/variables",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/properties/variables/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to.properties.variables,data:data41}];
return false;
}
}
var valid18 = _errs106 === errors;
}
else {
var valid18 = true;
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/to",schemaPath:"#/properties/states/items/properties/transitions/items/properties/to/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.properties.to.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.to,data:data38}];
return false;
}
}
var valid15 = _errs101 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.cost !== undefined){
let data43 = data25.cost;
const _errs117 = errors;
if(errors === _errs117){
if(typeof data43 === "string"){
if(!pattern4.test(data43)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data43}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/cost",schemaPath:"#/properties/states/items/properties/transitions/items/properties/cost/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.cost.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.cost,data:data43}];
return false;
}
}
var valid15 = _errs117 === errors;
}
else {
var valid15 = true;
}
if(valid15){
if(data25.resets !== undefined){
let data44 = data25.resets;
const _errs119 = errors;
if(errors === _errs119){
if(Array.isArray(data44)){
var valid21 = true;
const len4 = data44.length;
for(let i4=0; i4<len4; i4++){
let data45 = data44[i4];
const _errs121 = errors;
if(typeof data45 !== "string"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets/" + i4,schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets.items,data:data45}];
return false;
}
var valid21 = _errs121 === errors;
if(!valid21){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2+"/resets",schemaPath:"#/properties/states/items/properties/transitions/items/properties/resets/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.items.properties.resets.type,parentSchema:schema12.properties.states.items.properties.transitions.items.properties.resets,data:data44}];
return false;
}
}
var valid15 = _errs119 === errors;
}
else {
var valid15 = true;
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
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions/" + i2,schemaPath:"#/properties/states/items/properties/transitions/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.transitions.items.type,parentSchema:schema12.properties.states.items.properties.transitions.items,data:data25}];
return false;
}
}
var valid14 = _errs76 === errors;
if(!valid14){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/transitions",schemaPath:"#/properties/states/items/properties/transitions/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.transitions.type,parentSchema:schema12.properties.states.items.properties.transitions,data:data24}];
return false;
}
}
var valid10 = _errs74 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data17.rules !== undefined){
let data46 = data17.rules;
const _errs123 = errors;
if(errors === _errs123){
if(Array.isArray(data46)){
var valid22 = true;
const len5 = data46.length;
for(let i5=0; i5<len5; i5++){
let data47 = data46[i5];
const _errs125 = errors;
if(errors === _errs125){
if(data47 && typeof data47 == "object" && !Array.isArray(data47)){
let missing7;
if(((data47.when === undefined) && (missing7 = "when")) || ((data47.until === undefined) && (missing7 = "until"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/required",keyword:"required",params:{missingProperty: missing7},schema:schema12.properties.states.items.properties.rules.items.required,parentSchema:schema12.properties.states.items.properties.rules.items,data:data47}];
return false;
}
else {
if(data47.when !== undefined){
let data48 = data47.when;
const _errs127 = errors;
if(errors === _errs127){
if(Array.isArray(data48)){
var valid24 = true;
const len6 = data48.length;
for(let i6=0; i6<len6; i6++){
let data49 = data48[i6];
const _errs129 = errors;
if(errors === _errs129){
if(data49 && typeof data49 == "object" && !Array.isArray(data49)){
let missing8;
if(((((data49.constant === undefined) && (missing8 = "constant")) || ((data49.clocks === undefined) && (missing8 = "clocks"))) || ((data49.budget === undefined) && (missing8 = "budget"))) || ((data49.strict === undefined) && (missing8 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/required",keyword:"required",params:{missingProperty: missing8},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data49}];
return false;
}
else {
if(data49.constant !== undefined){
let data50 = data49.constant;
const _errs131 = errors;
if(errors === _errs131){
if(typeof data50 === "string"){
if(!pattern4.test(data50)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data50}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.constant,data:data50}];
return false;
}
}
var valid25 = _errs131 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data49.clocks !== undefined){
let data51 = data49.clocks;
const _errs133 = errors;
if(errors === _errs133){
if(Array.isArray(data51)){
var valid26 = true;
const len7 = data51.length;
for(let i7=0; i7<len7; i7++){
let data52 = data51[i7];
const _errs135 = errors;
if(errors === _errs135){
if(typeof data52 === "string"){
if(!pattern4.test(data52)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data52}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks/" + i7,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.items,data:data52}];
return false;
}
}
var valid26 = _errs135 === errors;
if(!valid26){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.clocks,data:data51}];
return false;
}
}
var valid25 = _errs133 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data49.budget !== undefined){
let data53 = data49.budget;
const _errs137 = errors;
if(errors === _errs137){
if(typeof data53 === "string"){
if(!pattern4.test(data53)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data53}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.budget,data:data53}];
return false;
}
}
var valid25 = _errs137 === errors;
}
else {
var valid25 = true;
}
if(valid25){
if(data49.strict !== undefined){
let data54 = data49.strict;
const _errs139 = errors;
if(typeof data54 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items.properties.strict,data:data54}];
return false;
}
var valid25 = _errs139 === errors;
}
else {
var valid25 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when/" + i6,schemaPath:"#/properties/states/items/properties/rules/items/properties/when/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.when.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when.items,data:data49}];
return false;
}
}
var valid24 = _errs129 === errors;
if(!valid24){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/when",schemaPath:"#/properties/states/items/properties/rules/items/properties/when/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.when.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.when,data:data48}];
return false;
}
}
var valid23 = _errs127 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data47.until !== undefined){
let data55 = data47.until;
const _errs141 = errors;
if(errors === _errs141){
if(Array.isArray(data55)){
var valid27 = true;
const len8 = data55.length;
for(let i8=0; i8<len8; i8++){
let data56 = data55[i8];
const _errs143 = errors;
if(errors === _errs143){
if(data56 && typeof data56 == "object" && !Array.isArray(data56)){
let missing9;
if(((((data56.constant === undefined) && (missing9 = "constant")) || ((data56.clocks === undefined) && (missing9 = "clocks"))) || ((data56.budget === undefined) && (missing9 = "budget"))) || ((data56.strict === undefined) && (missing9 = "strict"))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/required",keyword:"required",params:{missingProperty: missing9},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.required,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data56}];
return false;
}
else {
if(data56.constant !== undefined){
let data57 = data56.constant;
const _errs145 = errors;
if(errors === _errs145){
if(typeof data57 === "string"){
if(!pattern4.test(data57)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data57}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/constant",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/constant/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.constant,data:data57}];
return false;
}
}
var valid28 = _errs145 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data56.clocks !== undefined){
let data58 = data56.clocks;
const _errs147 = errors;
if(errors === _errs147){
if(Array.isArray(data58)){
var valid29 = true;
const len9 = data58.length;
for(let i9=0; i9<len9; i9++){
let data59 = data58[i9];
const _errs149 = errors;
if(errors === _errs149){
if(typeof data59 === "string"){
if(!pattern4.test(data59)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data59}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks/" + i9,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/items/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.items,data:data59}];
return false;
}
}
var valid29 = _errs149 === errors;
if(!valid29){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/clocks",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/clocks/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.clocks,data:data58}];
return false;
}
}
var valid28 = _errs147 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data56.budget !== undefined){
let data60 = data56.budget;
const _errs151 = errors;
if(errors === _errs151){
if(typeof data60 === "string"){
if(!pattern4.test(data60)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/pattern",keyword:"pattern",params:{pattern: "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},schema:"^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$",parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data60}];
return false;
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/budget",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/budget/type",keyword:"type",params:{type: "string"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.budget,data:data60}];
return false;
}
}
var valid28 = _errs151 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data56.strict !== undefined){
let data61 = data56.strict;
const _errs153 = errors;
if(typeof data61 !== "boolean"){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8+"/strict",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/properties/strict/type",keyword:"type",params:{type: "boolean"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items.properties.strict,data:data61}];
return false;
}
var valid28 = _errs153 === errors;
}
else {
var valid28 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until/" + i8,schemaPath:"#/properties/states/items/properties/rules/items/properties/until/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.properties.until.items.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until.items,data:data56}];
return false;
}
}
var valid27 = _errs143 === errors;
if(!valid27){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/until",schemaPath:"#/properties/states/items/properties/rules/items/properties/until/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.items.properties.until.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.until,data:data55}];
return false;
}
}
var valid23 = _errs141 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data47.transition !== undefined){
let data62 = data47.transition;
const _errs155 = errors;
if((!(((typeof data62 == "number") && (!(data62 % 1) && !isNaN(data62))) && (isFinite(data62)))) && (data62 !== null)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/type",keyword:"type",params:{type: schema12.properties.states.items.properties.rules.items.properties.transition.type},schema:schema12.properties.states.items.properties.rules.items.properties.transition.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data62}];
return false;
}
if(errors === _errs155){
if((typeof data62 == "number") && (isFinite(data62))){
if(data62 < 0 || isNaN(data62)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/transition",schemaPath:"#/properties/states/items/properties/rules/items/properties/transition/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.transition,data:data62}];
return false;
}
}
}
var valid23 = _errs155 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data47.choice !== undefined){
let data63 = data47.choice;
const _errs157 = errors;
if(!(((typeof data63 == "number") && (!(data63 % 1) && !isNaN(data63))) && (isFinite(data63)))){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/type",keyword:"type",params:{type: "integer"},schema:schema12.properties.states.items.properties.rules.items.properties.choice.type,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data63}];
return false;
}
if(errors === _errs157){
if((typeof data63 == "number") && (isFinite(data63))){
if(data63 < 0 || isNaN(data63)){
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5+"/choice",schemaPath:"#/properties/states/items/properties/rules/items/properties/choice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},schema:0,parentSchema:schema12.properties.states.items.properties.rules.items.properties.choice,data:data63}];
return false;
}
}
}
var valid23 = _errs157 === errors;
}
else {
var valid23 = true;
}
}
}
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules/" + i5,schemaPath:"#/properties/states/items/properties/rules/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.properties.rules.items.type,parentSchema:schema12.properties.states.items.properties.rules.items,data:data47}];
return false;
}
}
var valid22 = _errs125 === errors;
if(!valid22){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1+"/rules",schemaPath:"#/properties/states/items/properties/rules/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.items.properties.rules.type,parentSchema:schema12.properties.states.items.properties.rules,data:data46}];
return false;
}
}
var valid10 = _errs123 === errors;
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
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states/" + i1,schemaPath:"#/properties/states/items/type",keyword:"type",params:{type: "object"},schema:schema12.properties.states.items.type,parentSchema:schema12.properties.states.items,data:data17}];
return false;
}
}
var valid9 = _errs50 === errors;
if(!valid9){
break;
}
}
}
else {
validate11.errors = [{instancePath:instancePath+"/states",schemaPath:"#/properties/states/type",keyword:"type",params:{type: "array"},schema:schema12.properties.states.type,parentSchema:schema12.properties.states,data:data16}];
return false;
}
}
var valid0 = _errs48 === errors;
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
validate11.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},schema:schema12.type,parentSchema:schema12,data}];
return false;
}
}
validate11.errors = vErrors;
return errors === 0;
}
